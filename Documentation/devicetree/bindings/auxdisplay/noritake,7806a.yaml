# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/noritake,7806a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Noritake 7806A graphic VFDs

maintainers: []

description:
  Dot-matrix modules with an HD44780's instructions and graphic ones besides,
  on a 6800, 8080, SPI or UART bus. The text grid follows the font. A size in
  characters picks the first font with that grid, and must agree with
  dotpanel,font if both are given. On a parallel bus, one child node may put
  the serial connector to use as an expansion port.

properties:
  compatible:
    enum:
      - noritake,gu128x32f-7806a
      - noritake,gu160x64d-7806a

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

  busy-gpios:
    description: Pin 3 of the parallel connector, or MB of the serial one.

  backlight-gpios: true
  read-back: true
  reg: true
  spi-cs-high: true

  spi-max-frequency:
    maximum: 4000000

  current-speed:
    description: The rate that the module's jumpers select.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [9600, 19200, 38400]
    default: 9600

  display-width-chars: true
  display-height-chars: true
  display-width-dots: true
  display-height-dots: true

  rotation: true

  dotpanel,rom:
    description: The character set. The default is katakana.
    enum: [katakana, international]

  dotpanel,font:
    description:
      A line count of the module's LCD mode, a ROM font in its graphic mode, or
      cells painted as a picture. The default is the smallest line count.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,spacing:
    description: Dots between the characters of a graphic-mode font.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2]
    default: 1

  dotpanel,proportional:
    description: The characters of a graphic-mode font keep their own widths.
    type: boolean

  dotpanel,plain-bands:
    description:
      Pictures must go as plain vertical bands, because this module draws the
      other graphic commands differently from what its datasheet suggests.
    type: boolean

  dotpanel,encoding:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,overflow:
    description: See dotpanel-common.yaml.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,repair-interval-sec: true
  dotpanel,idle-timeout-sec: true

  gpio:
    description:
      The expansion port as seven GPIOs, numbered from 0 in the order SCK, RXD,
      MOSI, MISO, TXD, MB, HB. They have pull-ups, and no interrupts.
    type: object
    properties:
      compatible:
        const: noritake,7806a-gpio
      gpio-controller: true
      '#gpio-cells':
        const: 2
      gpio-line-names:
        maxItems: 7
    patternProperties:
      '-hog(-[0-9]+)?$':
        type: object
        required: [gpio-hog]
    required: [compatible, gpio-controller, '#gpio-cells']
    additionalProperties: false

  spi:
    description:
      The expansion port as an SPI host of 125 kHz to 4 MHz, with TXD as its
      one chip select.
    type: object
    properties:
      compatible:
        const: noritake,7806a-spi
      '#address-cells':
        const: 1
      '#size-cells':
        const: 0
      noritake,handshake:
        description: Bytes go only while the device holds HB low.
        type: boolean
    patternProperties:
      '@0$':
        type: object
    required: [compatible]
    additionalProperties: false

  serial:
    description: The expansion port as a UART of 4800 to 38400 baud.
    type: object
    properties:
      compatible:
        const: noritake,7806a-uart
      noritake,handshake:
        type: boolean
        description:
          The peer sends only while MB is low, so a silent line can be polled
          seldom. This counts only with read-back.
    required: [compatible]
    additionalProperties: false

patternProperties:
  '^dotpanel,(backpack|(data|enable)-pins|(rs|rw|backlight)-pin)$': true
  '^dotpanel,(backlight-active-low|single-byte-transfers)$': true
  '^dotpanel,(depth|dither|invert|console)$': true
  '^dotpanel,(ordinary|clear|home|power-on|reset)-wait-us$': true
  '^dotpanel,(image|area|display-control|cursor|nibble)-wait-us$': true

required:
  - compatible

allOf:
  - $ref: dotpanel-common.yaml#

  # The expansion port needs a parallel bus, which a backpack is too.
  - if:
      not:
        required: [reg]
        properties:
          reg:
            minimum: 0x20
    then:
      dependencies:
        gpio: [data-gpios]
        spi: [data-gpios]
        serial: [data-gpios]

  - if:
      required: [gpio]
    then:
      properties:
        spi: false
        serial: false

  - if:
      required: [spi]
    then:
      properties:
        serial: false

  - if:
      required: [spi]
      properties:
        spi:
          required: ['noritake,handshake']
    then:
      required: [read-back]

  - if:
      required: [current-speed]
    then:
      properties:
        data-gpios: false
        reg: false

  - if:
      properties:
        compatible:
          const: noritake,gu128x32f-7806a
    then:
      properties:
        display-width-dots:
          const: 128
        display-height-dots:
          const: 32
        dotpanel,font:
          enum: [2-rows, 3-rows, 4-rows, 2-rows-7x7, 3-rows-7x7, 4-rows-7x7, mini, 5x7,
                 7x7, 7x15, 10x14, 20x28, drawn]
    else:
      properties:
        display-width-dots:
          const: 160
        display-height-dots:
          const: 64
        dotpanel,font:
          enum: [4-rows, 6-rows, 7-rows, 8-rows, mini, 5x7, 7x7, 7x15, 10x14, 20x28, drawn]

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "noritake,gu128x32f-7806a";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        busy-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        dotpanel,font = "4-rows";

        gpio {
            compatible = "noritake,7806a-gpio";
            gpio-controller;
            #gpio-cells = <2>;
        };
    };

  - |
    serial {
        display {
            compatible = "noritake,gu160x64d-7806a";
            current-speed = <38400>;
            dotpanel,rom = "international";
        };
    };
