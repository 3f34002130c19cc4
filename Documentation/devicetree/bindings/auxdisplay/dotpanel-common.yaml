# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/dotpanel-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of dotpanel's VFD, OLED and LCD modules

maintainers: []

description: |
  A module sits on one of four buses. Its own binding says which it has, and
  which of the properties below it takes.

    6800  GPIO lines, with enable-gpios
    8080  GPIO lines, with wr-gpios
    SPI   a child of the SPI host, with reg
    UART  a child of the serial port

  A line's logical 1 means asserted, so /WR, /RD, /CS and /RES carry
  GPIO_ACTIVE_LOW. Any line may be on a GPIO chip that sleeps.

  No line may be a pin that another enabled node has in its pinctrl-0 or, on an
  SPI host, in its cs-gpios. A panel on a UART must be its only enabled child.

  A wait runs from the edge that latches one byte to the next such edge. The
  defaults are in Documentation/overlays.md.

properties:
  label:
    description: A name for the panel that does not depend on probe order.

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: The RS or D/I pin, at its physical level.
    maxItems: 1

  enable-gpios:
    description: E of a 6800 bus, for each controller on the module.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: R/W of a 6800 bus. Without it, tie the pin low.
    maxItems: 1

  wr-gpios:
    description: /WR of an 8080 bus.
    maxItems: 1

  rd-gpios:
    description: /RD of an 8080 bus. Without it, tie the pin high.
    maxItems: 1

  cs-gpios:
    description: /CS of a parallel bus. Without it, tie the pin low.
    maxItems: 1

  reset-gpios:
    description: The /RES pin.
    maxItems: 1

  busy-gpios:
    description: A pin that the module asserts while it cannot take a byte.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  read-back:
    description:
      The board lets the module drive the data lines. Without this they stay
      outputs, even if R/W or /RD is wired. A 5 V module destroys 3.3 V inputs
      unless a level shifter that turns round lies between them.
    type: boolean

  reg:
    description: The SPI chip select.
    maxItems: 1

  spi-max-frequency:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1000
    default: 250000

  spi-cs-high:
    description: The board inverts the chip select.
    type: boolean

  display-width-chars:
    description: Columns of text.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows of text.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  display-width-dots:
    description: Width of the display in dots.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  display-height-dots:
    description: Height of the display in dots.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  rotation:
    description: Degrees by which pictures are turned. Text is not.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  dotpanel,depth:
    description: The framebuffer's bits a pixel at start.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 8, 16, 32]
    default: 32

  dotpanel,dither:
    description: Greys become a pattern of dots, and not just lit or dark.
    type: boolean

  dotpanel,invert:
    description: A picture's dark pixels are the ones that set their dots.
    type: boolean

  dotpanel,console:
    description: The kernel's console may use the framebuffer.
    type: boolean

  dotpanel,rom:
    description: The character ROM that the module has, or the one to select.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,font:
    description: The font to start with.
    $ref: /schemas/types.yaml#/definitions/string

  dotpanel,encoding:
    description: How bytes written to the panel become characters.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, latin1, raw]
    default: utf-8

  dotpanel,repair-interval-sec:
    description:
      How often the modes and the content are sent again, against noise; 0 for
      never. The default is 10 with four data lines, and otherwise 0. That
      default skips any repair that could make the display flash.
    maximum: 86400

  dotpanel,idle-timeout-sec:
    description: The display goes dark once it has not changed for this long; 0 for never.
    maximum: 86400
    default: 0

patternProperties:
  '^dotpanel,[a-z-]+-wait-us$':
    description: Replaces one of the controller's default waits.
    items:
      - maximum: 2000000

dependencies:
  data-gpios: [rs-gpios]
  rs-gpios: [data-gpios]
  enable-gpios: [data-gpios]
  wr-gpios: [data-gpios]
  cs-gpios: [data-gpios]
  rw-gpios: [enable-gpios]
  rd-gpios: [wr-gpios]
  spi-max-frequency: [reg]
  spi-cs-high: [reg]

allOf:
  - if:
      required: [data-gpios]
    then:
      properties:
        reg: false
      oneOf:
        - required: [enable-gpios]
        - required: [wr-gpios]

  - if:
      required: [read-back]
    then:
      anyOf:
        - required: [rw-gpios]
        - required: [rd-gpios]

additionalProperties: true
