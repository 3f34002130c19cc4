# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/winstar,ws0010.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Winstar WS0010 OLED

maintainers: []

description:
  A controller for text or dot displays, on a 6800, 8080 or SPI bus. A size
  in dots makes it a graphic display too, and the size in characters then
  defaults to 16x2.

properties:
  compatible:
    const: winstar,ws0010

  label: true
  data-gpios: true
  rs-gpios: true

  enable-gpios:
    maxItems: 1

  rw-gpios: true
  wr-gpios: true
  rd-gpios: true
  cs-gpios: true
  backlight-gpios: true
  read-back: true
  reg: true
  spi-cs-high: true

  spi-max-frequency:
    maximum: 3300000

  display-width-chars: true

  display-height-chars:
    enum: [1, 2, 4]

  display-width-dots:
    minimum: 8
    maximum: 100

  display-height-dots:
    minimum: 8
    maximum: 16

  rotation: true

  dotpanel,rom:
    description: The font table, in the order of FT. The default is japanese.
    enum: [japanese, western-1, russian, western-2]

  dotpanel,font:
    description:
      The controller's own text mode, or cells painted in graphic mode. The
      default is drawn on a graphic display where both give the same grid, and
      otherwise 5x8.
    enum: [5x8, drawn]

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
  '^dotpanel,(depth|dither|invert|console)$': true
  '^dotpanel,(ordinary|clear|home|power-on|mode)-wait-us$': true

required:
  - compatible

dependencies:
  display-width-dots: [display-height-dots]
  display-height-dots: [display-width-dots]
  rotation: [display-width-dots]
  dotpanel,depth: [display-width-dots]
  dotpanel,dither: [display-width-dots]
  dotpanel,invert: [display-width-dots]
  dotpanel,console: [display-width-dots]

anyOf:
  - required: [data-gpios]
  - required: [reg]

allOf:
  - $ref: dotpanel-common.yaml#

  - if:
      not:
        required: [display-width-dots]
    then:
      properties:
        dotpanel,font:
          const: 5x8
      required:
        - display-width-chars
        - display-height-chars

  - if:
      properties:
        display-height-chars:
          const: 2
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        display-height-chars:
          const: 4
      required: [display-height-chars]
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
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "winstar,ws0010";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-dots = <100>;
            display-height-dots = <16>;
            dotpanel,rom = "western-2";
        };
    };
