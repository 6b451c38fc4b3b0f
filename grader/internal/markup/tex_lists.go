package markup

import (
	"slices"
	"strings"
)

// A texList is an open list environment.
type texList struct {
	counter
	name string
}

func (t *tex) list(name string, body tokens) {
	list := texList{name: name}
	settings := body.setting()
	switch {
	case isListed(name, enumEnvironments):
		list.counter = t.enumeration(settings)
	case name == "parts":
		list.counter = counterLike("(a)")
	case name == "subparts":
		list.counter = counterLike("i.")
	}
	t.lists = append(t.lists, list)
	t.endLine()
	t.render(body)
	t.endLine()
	t.resumeAt = t.lists[len(t.lists)-1].last
	t.lists = t.lists[:len(t.lists)-1]
}

// enumeration reads the settings of the enumerate and enumitem packages.
func (t *tex) enumeration(settings tokens) counter {
	depth := 0
	for _, list := range t.lists {
		if isListed(list.name, enumEnvironments) {
			depth++
		}
	}
	c := counterLike([...]string{"1.", "(a)", "i.", "A."}[depth%4])
	if label, ok := settings.value("label"); ok {
		c = counterLike(t.text(sampleLabel(label)))
	} else if sample := settings.String(); sample != "" && len(sample) < 16 && !strings.Contains(sample, "=") && !isListed(sample, "resume nosep noitemsep") {
		c = counterLike(t.text(settings))
	}
	if start, ok := settings.value("start"); ok {
		c.last = number(start.String(), 1) - 1
	} else if strings.Contains(settings.String(), "resume") {
		c.last = t.resumeAt
	}
	return c
}

// sampleLabel turns a pattern such as (\alph*) into its first label, (a).
func sampleLabel(pattern tokens) tokens {
	sample := slices.Clone(pattern)
	for i, t := range sample {
		if style := slices.Index([]string{"arabic", "alph", "Alph", "roman", "Roman"}, t.text); style >= 0 && t.kind == commandToken {
			sample[i] = token{text: counterStyles[style : style+1]}
		} else if t.is("*") {
			sample[i] = token{kind: closeToken}
		}
	}
	return sample
}

func (t *tex) item(use token, rest *tokens) {
	indent := t.indent
	t.endLine()
	t.indent = indent
	if use.text == "alt" {
		t.write("|", use.line)
	} else if label, ok := rest.option(); ok {
		t.itemLabel(t.text(label), use.line)
	} else if len(t.lists) > 0 {
		t.write(t.lists[len(t.lists)-1].next(), use.line)
	}
	t.space()
	*rest = rest.trimmed()
}

func (t *tex) itemLabel(label string, line int) {
	switch {
	case hasArrow(label) && label != "→" && label != "⇒": // an item that LaTeX takes for a label
		t.write("["+label+"]", line)
	case !isListed(label, "• - -- * → ⇒"):
		t.write(label, line)
	}
}

func (t *tex) setCounter(use token, name string, value int) {
	var last *int
	switch {
	case name == "question":
		last = &t.questions
	case strings.HasPrefix(name, "enum") && len(t.lists) > 0:
		last = &t.lists[len(t.lists)-1].last
	default:
		return
	}
	if use.text == "addtocounter" {
		value += *last
	}
	*last = value
}
