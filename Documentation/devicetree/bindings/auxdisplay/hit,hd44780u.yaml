# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Hitachi HD44780U character LCD

maintainers: []

description:
  A controller holds 80 characters. A 40x4 module has two, each with its own
  enable line, the upper half's first. The compatible differs from hit,hd44780
  so that the drivers for both can be installed.

properties:
  compatible:
    const: hit,hd44780u

  label: true
  data-gpios: true
  rs-gpios: true
  enable-gpios: true
  rw-gpios: true
  cs-gpios: true
  backlight-gpios: true

  dotpanel,backlight-leds:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string-array

  pwms: true
  read-back: true

  reg:
    minimum: 0x20

  display-width-chars: true

  display-height-chars:
    enum: [1, 2, 4]

  dotpanel,rom:
    description:
      The mask ROM, which software cannot detect. The default is a00. Only
      clones have the Cyrillic one, russian.
    enum: [a00, a02, russian]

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
  '^dotpanel,(backpack|(data|enable)-pins|(rs|rw|backlight)-pin)$': true
  '^dotpanel,(backlight-active-low|single-byte-transfers)$': true
  '^dotpanel,(ordinary|clear|home|power-on)-wait-us$': true

required:
  - compatible
  - display-width-chars
  - display-height-chars

anyOf:
  - required: [data-gpios]
  - required: [reg]

allOf:
  - $ref: dotpanel-common.yaml#

  - if:
      anyOf:
        - properties:
            enable-gpios:
              minItems: 2
          required: [enable-gpios]
        - properties:
            dotpanel,enable-pins:
              $ref: /schemas/types.yaml#/definitions/uint32-array
              minItems: 2
              maxItems: 2
          required: ['dotpanel,enable-pins']
    then:
      properties:
        display-height-chars:
          const: 4

  - if:
      properties:
        display-height-chars:
          enum: [2, 4]
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        display-height-chars:
          const: 4
        enable-gpios:
          maxItems: 1
      not:
        required: ['dotpanel,enable-pins']
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required:
        - dotpanel,linear-row
    then:
      properties:
        display-width-chars:
          const: 16
        display-height-chars:
          const: 1
      required: [display-height-chars]

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "hit,hd44780u";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 18 GPIO_ACTIVE_HIGH>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        dotpanel,rom = "a02";
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "hit,hd44780u";
            reg = <0x20>;
            dotpanel,backpack = "adafruit";
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
