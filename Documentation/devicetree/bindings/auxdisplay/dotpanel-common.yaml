# SPDX-License-Identifier: GPL-2.0-only OR BSD-2-Clause
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/dotpanel-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of dotpanel's VFD, OLED and LCD modules

maintainers: []

description: |
  A module sits on one of five buses. Its own binding says which it has, and
  which of the properties below it takes.

    6800  GPIO lines, with enable-gpios
    8080  GPIO lines, with wr-gpios
    SPI   a child of the SPI host, with reg
    UART  a child of the serial port
    I2C   a child of the I2C adapter, with reg

  On I2C, a module with a parallel connector is behind a backpack: an expander
  whose eight bits make a 4-bit 6800 bus. No bit may have two uses. The adapter's
  clock-frequency must be no lower than its real clock, since waits rely on it.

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
    description: Switches the backlight on. One of several colours has a line for each.
    minItems: 1
    maxItems: 3

  dotpanel,backlight-leds:
    description:
      A name in the LED class for each line of backlight-gpios. These LEDs
      choose the colour that the backlight has while it is on.
    $ref: /schemas/types.yaml#/definitions/string-array
    minItems: 1
    maxItems: 3

  pwms:
    description: Dims an LCD's backlight. It takes the place of a backpack's bit.
    maxItems: 1

  dotpanel,backpack:
    description: |
      The backpack's chip and its bits, which the properties below can override.

                  chip      RS  R/W  E  DB4-DB7  light
        pcf8574   PCF8574   0   1    2  4-7      3
        lcm1602   PCF8574   0   1    2  4-7      3, active low
        mjkdz     PCF8574   6   5    4  0-3      7, active low
        adafruit  MCP23008  1   -    2  3-6      7

      Only an LCD uses the light's bit. Unused bits stay high.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, lcm1602, mjkdz, adafruit]
    default: pcf8574

  dotpanel,data-pins:
    description: The backpack's bits for DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  dotpanel,enable-pins:
    description: Its bit for each E. The second, of a 40x4, displaces the R/W of the map.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  dotpanel,rs-pin:
    description: Its bit for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  dotpanel,rw-pin:
    description: Its bit for R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  dotpanel,backlight-pin:
    description: Its bit for the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  dotpanel,backlight-active-low:
    description: 1 if the backlight is on while that bit is low.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  dotpanel,single-byte-transfers:
    description:
      The expander ignores all but the first byte of a write, as TI says of its
      PCF8574. The driver finds that out by itself if the adapter can read.
    type: boolean

  read-back:
    description:
      The board lets the module drive the data lines. Without this they stay
      outputs, even if R/W or /RD is wired. A 5 V module destroys 3.3 V inputs
      unless a level shifter that turns round lies between them.
    type: boolean

  reg:
    description: The SPI chip select, or the I2C address.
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
    description: Degrees by which pictures and text are turned.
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

  dotpanel,overflow:
    description:
      What becomes of text that reaches the edge. It is cut off; or it wraps to
      the next row, and from the last row to the first; or it wraps, and the
      rows scroll up.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [cut, wrap, scroll]
    default: cut

  dotpanel,repair-interval-sec:
    description:
      How often the modes and the content are sent again, against noise; 0 for
      never. The default is 10 with four data lines or on I2C, and otherwise 0.
      That default skips any repair that could make the display flash.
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
  dotpanel,backlight-leds: [backlight-gpios]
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

  # No chip select is as high as an I2C address.
  - if:
      required: [reg]
      properties:
        reg:
          minimum: 0x20
    then:
      properties:
        reg:
          enum: [0x20, 0x21, 0x22, 0x23, 0x24, 0x25, 0x26, 0x27,
                 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f]
        spi-max-frequency: false
        spi-cs-high: false
    else:
      patternProperties:
        '^dotpanel,(backpack|.*-pins?|backlight-active-low|single-byte-transfers)$': false
      if:
        required: [read-back]
      then:
        anyOf:
          - required: [rw-gpios]
          - required: [rd-gpios]

  - if:
      required: ['dotpanel,backpack']
      properties:
        dotpanel,backpack:
          const: adafruit
    then:
      properties:
        reg:
          maximum: 0x27

additionalProperties: true
