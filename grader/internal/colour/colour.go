// Package colour tells whether text can be seen against what is behind it.
package colour

import (
	"strconv"
	"strings"
)

// A Colour is that of text or of its ground. The zero value says that none was set.
type Colour struct {
	kind     kind
	channels [3]uint8
}

type kind uint8

const (
	unset kind = iota
	exact
	transparent
	other
)

// The colours that have a name here.
var (
	White       = RGB(255, 255, 255)
	Transparent = Colour{kind: transparent}
	// Unknown is a colour that was set but not worked out, or a picture. Nothing blends with it.
	Unknown = Colour{kind: other}
)

// RGB makes a colour of channels from 0 to 255.
func RGB(red, green, blue float64) Colour {
	channel := func(value float64) uint8 { return uint8(min(max(value, 0), 255)) }
	return Colour{exact, [3]uint8{channel(red), channel(green), channel(blue)}}
}

// Parse reads a colour as CSS and office files write it: a name, hexadecimal digits or rgb(…).
func Parse(text string) Colour {
	switch text = strings.ToLower(strings.TrimSpace(text)); text {
	case "", "auto", "none", "inherit":
		return Colour{}
	case "transparent":
		return Transparent
	case "white", "snow", "ivory", "whitesmoke", "ghostwhite", "floralwhite":
		return White
	case "black":
		return RGB(0, 0, 0)
	}
	if name, arguments, ok := strings.Cut(text, "("); ok && strings.HasPrefix(name, "rgb") {
		return fromFunction(arguments)
	}
	digits := strings.TrimPrefix(text, "#")
	value, err := strconv.ParseUint(digits, 16, 24)
	switch {
	case err == nil && len(digits) == 6:
		return RGB(float64(value>>16), float64(value>>8&0xFF), float64(value&0xFF))
	case err == nil && len(digits) == 3:
		return RGB(float64(value>>8*17), float64(value>>4&0xF*17), float64(value&0xF*17))
	}
	return Unknown
}

func fromFunction(arguments string) Colour {
	var values []float64
	for field := range strings.FieldsFuncSeq(arguments, func(r rune) bool { return strings.ContainsRune(", /)", r) }) {
		value, err := strconv.ParseFloat(field, 64)
		if err != nil {
			return Unknown
		}
		values = append(values, value)
	}
	switch {
	case len(values) == 4 && values[3] == 0:
		return Transparent
	case len(values) == 3, len(values) == 4 && values[3] == 1:
		return RGB(values[0], values[1], values[2])
	}
	return Unknown
}

// Over is what shows when c is painted over another ground.
func (c Colour) Over(ground Colour) Colour {
	if c.kind == unset || c.kind == transparent {
		return ground
	}
	return c
}

// BlendsInto reports whether text of this colour is surely invisible on a ground, which if unset is
// white paper. Text with no colour of its own is visible, as programs choose one that contrasts.
func (c Colour) BlendsInto(ground Colour) bool {
	const noticeable = 16 // of 255
	if ground = ground.Over(White); c.kind != exact || ground.kind != exact {
		return c.kind == transparent
	}
	for i, own := range c.channels {
		if max(own, ground.channels[i])-min(own, ground.channels[i]) >= noticeable {
			return false
		}
	}
	return true
}
