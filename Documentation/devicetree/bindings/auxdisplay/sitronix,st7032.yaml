# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 and Wuxi I-Core AiP31068 character LCDs

maintainers: []

description:
  Controllers with the HD44780's instructions and an I2C port of their own.
  Each holds 80 characters, and cannot be read.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - wuxi-i-core,aip31068

  reg:
    const: 0x3e

  label: true
  backlight-gpios: true
  pwms: true
  display-width-chars: true

  display-height-chars:
    enum: [1, 2, 4]

  dotpanel,contrast:
    description: The ST7032's contrast at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 32

  dotpanel,no-booster:
    description: The ST7032 has a 5 V supply, which it need not double for the LCD.
    type: boolean

  dotpanel,rom:
    description: Each has one ROM.
    enum: [a00, st7032]

  dotpanel,font:
    description: There is one font.
    const: 5x8

  dotpanel,encoding:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,overflow:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,repair-interval-sec: true
  dotpanel,idle-timeout-sec: true

  dotpanel,linear-row:
    description:
      The one row of a 16x1 module has consecutive addresses. Most are wired
      as two rows of eight, side by side.
    type: boolean

patternProperties:
  '^dotpanel,(ordinary|clear|home|power-on)-wait-us$': true

required:
  - compatible
  - reg
  - display-width-chars
  - display-height-chars

allOf:
  - $ref: dotpanel-common.yaml#

  - if:
      properties:
        compatible:
          const: sitronix,st7032
    then:
      properties:
        dotpanel,rom:
          const: st7032
    else:
      properties:
        dotpanel,rom:
          const: a00
        dotpanel,contrast: false
        dotpanel,no-booster: false

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            dotpanel,contrast = <40>;
        };
    };
