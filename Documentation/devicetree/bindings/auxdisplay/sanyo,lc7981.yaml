# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sanyo,lc7981.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sanyo LC7981 graphic LCD

maintainers: []

description:
  A controller on an 8-bit 6800 bus, and the 160x80 SDEC G16080-2 that is built
  on it. The text grid follows the font. A size in characters picks the first
  font with that grid, and must agree with dotpanel,font if both are given.

properties:
  compatible:
    enum:
      - sanyo,lc7981
      - sdec,g16080-2

  label: true

  data-gpios:
    maxItems: 8

  rs-gpios: true

  enable-gpios:
    maxItems: 1

  rw-gpios: true
  cs-gpios: true
  reset-gpios: true
  backlight-gpios: true
  pwms: true
  read-back: true
  display-width-chars: true
  display-height-chars: true

  display-width-dots:
    description: A row is an even number of bytes.
    enum: [16, 32, 48, 64, 80, 96, 112, 128, 144, 160, 176, 192, 208, 224, 240,
           256, 272, 288, 304, 320, 336, 352, 368, 384, 400, 416, 432, 448, 464, 480]

  display-height-dots:
    minimum: 8
    maximum: 128

  rotation: true

  dotpanel,ram-size:
    description:
      Bytes in the RAM chip beside the controller, which must hold a screen and
      must repeat through the 16-bit address space. Without this property, only
      one screen's worth from address 0 is known to be there.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2048, 4096, 8192, 16384, 32768, 65536]

  dotpanel,rom:
    description: There is one ROM.
    const: lc7981

  dotpanel,font:
    description:
      The ROM's characters at a pitch of 8 dots, which is the default, or of 6;
      or cells painted as a picture.
    enum: [8x8, 6x8, drawn, 7x8, 8x10, 7x10, 6x10, 8x12, 7x12, 6x12, 8x16, 7x16, 6x16]

  dotpanel,encoding:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,overflow:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,repair-interval-sec: true
  dotpanel,idle-timeout-sec: true

patternProperties:
  '^dotpanel,(depth|dither|invert|console)$': true
  '^dotpanel,(ordinary|power-on|reset)-wait-us$': true

required:
  - compatible
  - data-gpios

allOf:
  - $ref: dotpanel-common.yaml#

  - if:
      properties:
        compatible:
          const: sdec,g16080-2
    then:
      properties:
        display-width-dots:
          const: 160
        display-height-dots:
          const: 80
    else:
      required:
        - display-width-dots
        - display-height-dots

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sanyo,lc7981";
        data-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>, <&gpio 27 GPIO_ACTIVE_HIGH>,
                     <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        reset-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
        display-width-dots = <240>;
        display-height-dots = <64>;
    };
