package exact

import (
	"strconv"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/notation/lex"
)

// labels gives the label of each name in one exercise. "I3" and "3" are one state,
// as for the ordinary reader, unless an answer has a state of each name.
type labels struct {
	apart map[answer.Label]bool
}

func usualLabel(name string) answer.Label {
	if c := lex.Plain(lex.Fold(name)); name != "" {
		if label, ok := c.Label(); ok && c.Done() {
			return label.Key
		}
	}
	return answer.Label(name)
}

func (l *labels) of(name string) answer.Label {
	if label := usualLabel(name); !l.apart[label] {
		return label
	}
	return answer.Label(name)
}

// A title is the name of a state or a row, with its label.
type title struct {
	label answer.Label
	name  string
}

// titles gives a distinct label to the state of each row that has a key, in order.
// A name that is used again, or left out, stands for a state that nothing refers to.
func (r *reading) titles(rows []row, key Key) []title {
	var titles []title
	first := map[answer.Label]string{}
	for _, r.at = range rows {
		if r.at.key != key {
			continue
		}
		var t title
		if word, ok := r.only(r.at.cells[0]); ok {
			t.name = r.name(word)
			label := usualLabel(t.name)
			if first[label] == "" {
				first[label] = t.name
			} else if first[label] != t.name {
				r.labels.keepApart(label)
			}
		}
		titles = append(titles, t)
	}
	taken := map[answer.Label]bool{"": true}
	for i := range titles {
		t, fresh := &titles[i], "#"+strconv.Itoa(i+1)
		for t.label = r.labels.of(t.name); taken[t.label]; {
			t.label += answer.Label(fresh)
		}
		if taken[t.label] = true; t.name == "" {
			t.name = fresh
		}
	}
	return titles
}

func (l *labels) keepApart(label answer.Label) {
	if l.apart == nil {
		l.apart = map[answer.Label]bool{}
	}
	l.apart[label] = true
}

func (r *reading) states(cell []string) []answer.Label {
	var states []answer.Label
	for _, name := range r.names(cell) {
		states = append(states, r.labels.of(name))
	}
	return states
}

// state gives the empty label for an empty cell.
func (r *reading) state(cell []string) answer.Label {
	if word, ok := r.only(cell); ok {
		return r.labels.of(r.name(word))
	}
	return ""
}
