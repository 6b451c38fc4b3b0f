package latex

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/glyph"
	"lrgrade/grader/internal/markup/page"
	"lrgrade/grader/internal/markup/scan"
)

// A texList is an open list environment.
type texList struct {
	page.Counter
	name string
}

func (t *tex) list(name string, body tokens) {
	list := texList{name: name}
	settings := body.setting()
	switch {
	case scan.IsListed(name, enumEnvironments):
		list.Counter = t.enumeration(settings)
	case name == "parts":
		list.Counter = page.CounterLike("(a)")
	case name == "subparts":
		list.Counter = page.CounterLike("i.")
	}
	t.lists = append(t.lists, list)
	t.EndLine()
	t.render(body)
	t.EndLine()
	t.resumeAt = t.lists[len(t.lists)-1].Last
	t.lists = t.lists[:len(t.lists)-1]
}

// enumeration reads the settings of the enumerate and enumitem packages.
func (t *tex) enumeration(settings tokens) page.Counter {
	depth := 0
	for _, list := range t.lists {
		if scan.IsListed(list.name, enumEnvironments) {
			depth++
		}
	}
	c := page.CounterLike([...]string{"1.", "(a)", "i.", "A."}[depth%4])
	if label, ok := settings.value("label"); ok {
		c = page.CounterLike(t.text(sampleLabel(label)))
	} else if isSampleLabel(settings.String()) {
		c = page.CounterLike(t.text(settings))
	}
	if start, ok := settings.value("start"); ok {
		c.Last = scan.Number(start.String(), 1) - 1
	} else if strings.Contains(settings.String(), "resume") {
		c.Last = t.resumeAt
	}
	return c
}

// sampleLabel turns a pattern such as (\alph*) into its first label, (a).
func sampleLabel(pattern tokens) tokens {
	sample := slices.Clone(pattern)
	for i, t := range sample {
		if style := slices.Index([]string{"arabic", "alph", "Alph", "roman", "Roman"}, t.text); style >= 0 && t.kind == commandToken {
			sample[i] = token{text: page.CounterStyles[style : style+1]}
		} else if t.is("*") {
			sample[i] = token{kind: closeToken}
		}
	}
	return sample
}

func (t *tex) item(use token, rest *tokens) {
	indent := t.Indent
	t.EndLine()
	t.Indent = indent
	if use.text == "alt" {
		t.Write("|", use.line)
	} else if label, ok := rest.option(); ok {
		t.itemLabel(t.text(label), use.line)
	} else if len(t.lists) > 0 {
		t.Write(t.lists[len(t.lists)-1].Next(), use.line)
	}
	t.Space()
	*rest = rest.trimmed()
}

func (t *tex) itemLabel(label string, line int) {
	switch {
	case glyph.HasArrow(label) && label != "→" && label != "⇒": // an item that LaTeX takes for a label
		t.Write("["+label+"]", line)
	case !scan.IsListed(label, "• - -- * → ⇒"):
		t.Write(label, line)
	}
}

func (t *tex) setCounter(use token, name string, value int) {
	var last *int
	switch {
	case name == "question":
		last = &t.questions
	case strings.HasPrefix(name, "enum") && len(t.lists) > 0:
		last = &t.lists[len(t.lists)-1].Last
	default:
		return
	}
	if use.text == "addtocounter" {
		value += *last
	}
	*last = value
}

// isSampleLabel tells the "(a)" of the enumerate package from settings.
func isSampleLabel(option string) bool {
	const longest = 15
	isSetting := strings.Contains(option, "=") || scan.IsListed(option, "resume nosep noitemsep")
	return option != "" && len(option) <= longest && !isSetting
}

// question starts a question or a part of the exam class.
func (t *tex) question(use token, rest *tokens) {
	rest.setting()
	switch {
	case use.text == "question":
		t.questions++
		t.Heading("Question "+strconv.Itoa(t.questions), use.line)
	case len(t.lists) > 0:
		t.Heading(t.lists[len(t.lists)-1].Next(), use.line)
	default:
		rest.accept("*")
		t.Heading(t.text(rest.argument()), use.line)
	}
}
