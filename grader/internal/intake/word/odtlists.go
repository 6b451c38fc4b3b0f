package word

import (
	"cmp"
	"strings"

	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/numeral"
)

// odtLists numbers list items and headings as Writer shows them.
type odtLists struct {
	styles   map[string]odtLevels
	byID     map[string]*counter
	byStyle  map[string]*counter // of the latest list in each style
	headings *odtList
}

// odtLevels holds the style of each numbered level; a bullet has none.
type odtLevels [listLevels]*office.Node

type odtList struct {
	levels  odtLevels
	counter *counter
}

func newODTLists() odtLists {
	return odtLists{map[string]odtLevels{}, map[string]*counter{}, map[string]*counter{}, &odtList{counter: &counter{}}}
}

func (l odtLists) add(part *office.Node) {
	for style := range part.All("list-style") {
		l.styles[style.Attr("name")] = levelsOf(style, "list-level-style-number")
	}
	if outline := part.Find("outline-style"); outline != nil {
		l.headings.levels = levelsOf(outline, "outline-level-style")
		l.styles[outline.Attr("name")] = l.headings.levels
	}
}

func levelsOf(style *office.Node, element string) (levels odtLevels) {
	for level := range style.All(element) {
		levels[levelIndex(level, "level")] = level
	}
	return levels
}

func levelIndex(n *office.Node, attr string) int { return min(max(n.Int(attr, 1), 1), listLevels) - 1 }

// begin starts an outermost list, which may go on from an earlier one.
func (l odtLists) begin(n *office.Node, paragraphStyle string) *odtList {
	style := cmp.Or(n.Attr("style-name"), paragraphStyle)
	var earlier *counter
	if id := n.Attr("continue-list"); id != "" {
		earlier = l.byID[id]
	} else if n.Attr("continue-numbering") == "true" {
		earlier = l.byStyle[style]
	}
	list := &odtList{l.styles[style], cmp.Or(earlier, &counter{})}
	l.byID[n.Attr("id")], l.byStyle[style] = list.counter, list.counter
	return list
}

func (l odtLists) headingLabel(heading *office.Node) string {
	if heading.Attr("is-list-header") == "true" {
		return ""
	}
	return l.headings.label(levelIndex(heading, "outline-level"), heading)
}

// label counts an item and returns its number.
func (l *odtList) label(level int, item *office.Node) string {
	style := l.levels[level]
	if item.Attr("start-value") != "" {
		l.counter.started[level] = false
	}
	l.counter.next(level, item.Int("start-value", style.Int("start-value", 1)))
	if style.Attr("num-format") == "" {
		return ""
	}
	var numbers []string
	for i := max(0, level+1-style.Int("display-levels", 1)); i <= level; i++ {
		if !l.counter.started[i] {
			l.counter.value[i], l.counter.started[i] = l.levels[i].Int("start-value", 1), true
		}
		numbers = append(numbers, numeral.Of(l.counter.value[i], l.levels[i].Attr("num-format")))
	}
	return style.Attr("num-prefix") + strings.Join(numbers, ".") + style.Attr("num-suffix")
}
