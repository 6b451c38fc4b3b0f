package latex

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/colour"
	"lrgrade/grader/internal/markup/scan"
)

// A preamble is what a file sets for all that follows, besides its macros.
type preamble struct {
	colours      map[string]colour.Colour
	styles       map[string]tokens // TikZ's
	shadesTables bool              // cells may be shaded from outside their own row
}

// learn takes in the colours and styles that source defines, wherever it does so.
func (r *Reader) learn(source tokens) {
	for i, t := range source {
		rest := source[i+1:]
		switch {
		case t.is("/"):
			r.learnStyle(source, i)
		case t.kind != commandToken:
		case t.text == "tikzstyle":
			name, options := oldStyle(&rest)
			r.defineStyle(name, options, false)
		case t.text == "definecolor":
			name, model := rest.argument().String(), rest.argument().String()
			r.defineColour(name, modelColour(model, rest.argument().String()))
		case t.text == "colorlet":
			r.defineColour(rest.argument().String(), r.colourAt(&rest))
		case t.text == "pagecolor":
			r.Look.Ground = r.colourAt(&rest)
		case scan.IsListed(t.text, "columncolor rowcolors SetRow SetColumn CodeBefore"):
			r.shadesTables = true
		}
	}
}

func (r *Reader) defineColour(name string, value colour.Colour) {
	if r.colours == nil {
		r.colours = map[string]colour.Colour{}
	}
	r.colours[name] = value
}

// colourAt takes the arguments of \color: {name}, or [model]{values}.
func (r *Reader) colourAt(rest *tokens) colour.Colour {
	model := rest.setting().String()
	name := rest.argument().String()
	if defined, ok := r.colours[name]; ok {
		return defined
	}
	if model != "" {
		return modelColour(model, name)
	}
	if _, share, isMixed := strings.Cut(name, "!"); isMixed && scan.Number(share, 100) <= 2 {
		return colour.White
	}
	return cmp.Or(colour.Parse(name), colour.Unknown)
}

func modelColour(model, values string) colour.Colour {
	var numbers []float64
	for field := range strings.SplitSeq(values, ",") {
		if number, err := strconv.ParseFloat(strings.TrimSpace(field), 64); err == nil {
			numbers = append(numbers, number)
		}
	}
	switch {
	case model == "HTML":
		return colour.Parse(values)
	case model == "gray" && len(numbers) == 1:
		return colour.RGB(255*numbers[0], 255*numbers[0], 255*numbers[0])
	case model == "rgb" && len(numbers) == 3:
		return colour.RGB(255*numbers[0], 255*numbers[1], 255*numbers[2])
	case model == "RGB" && len(numbers) == 3:
		return colour.RGB(numbers[0], numbers[1], numbers[2])
	}
	return colour.Unknown
}

// restyle carries out the commands that decide whether text can be seen.
func (t *tex) restyle(use token, rest *tokens) {
	outer := t.Look
	switch use.text {
	case "color":
		t.Look.Ink = t.colourAt(rest)
		t.SeparateWords()
		return
	case "normalcolor":
		t.Look.Ink = colour.Colour{}
		return
	case "fontsize":
		t.Look.Tiny = isBelow(rest.argument(), 2)
		rest.argument()
		return
	case "textcolor":
		t.Look.Ink = t.colourAt(rest)
		t.render(rest.argument())
	case "scalebox":
		t.Look.Tiny = isBelow(rest.argument(), 0.15)
		t.arguments("ot", rest)
	case "fcolorbox":
		t.colourAt(rest)
		fallthrough
	case "colorbox":
		t.Look.Ground = t.colourAt(rest)
		t.arguments("t", rest)
	}
	t.Look = outer
}

func isBelow(size tokens, limit float64) bool {
	value, err := strconv.ParseFloat(strings.TrimSuffix(size.String(), "pt"), 64)
	return err == nil && math.Abs(value) < limit
}

// mayBeShaded reports whether a row of a table may have a ground of its own.
func (t *tex) mayBeShaded(row tokens) bool {
	t.Spend(len(row) / 8)
	return t.shadesTables || slices.ContainsFunc(row, commands("cellcolor rowcolor SetCell Block"))
}
