# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/samsung,16t202da1j.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung 16T202DA1J character VFD

maintainers: []

description:
  Sixteen columns by two rows, on a 6800 bus or, with JP0 closed, an 8080 bus.
  The reset pin works with JP1 closed.

properties:
  compatible:
    const: samsung,16t202da1j

  label: true
  data-gpios: true
  rs-gpios: true

  enable-gpios:
    maxItems: 1

  rw-gpios: true
  wr-gpios: true
  rd-gpios: true
  cs-gpios: true
  reset-gpios: true
  backlight-gpios: true
  read-back: true

  reg:
    minimum: 0x20

  display-width-chars:
    const: 16

  display-height-chars:
    const: 2

  dotpanel,rom:
    description: There is one ROM.
    const: nec-002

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

patternProperties:
  '^dotpanel,(backpack|(data|enable)-pins|(rs|rw|backlight)-pin)$': true
  '^dotpanel,(backlight-active-low|single-byte-transfers)$': true
  '^dotpanel,(ordinary|clear|home|power-on|reset)-wait-us$': true

required:
  - compatible

anyOf:
  - required: [data-gpios]
  - required: [reg]

allOf:
  - $ref: dotpanel-common.yaml#

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,16t202da1j";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 16 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
    };
