package word

import (
	"cmp"
	"strconv"
	"strings"

	"lrgrade/grader/internal/intake/office"
	"lrgrade/grader/internal/numeral"
)

// docxLists numbers paragraphs as Word shows them, by the id of their list.
type docxLists map[string]*docxList

type docxList struct {
	levels  [listLevels]*office.Node
	restart [listLevels]*office.Node // until its first use
	counter *counter                 // lists of one definition count together
}

func newDocxLists(numbering *office.Node) docxLists {
	definitions := map[string]docxList{}
	for n := range numbering.All("abstractNum") {
		definition := docxList{counter: &counter{}}
		for level := range n.All("lvl") {
			definition.levels[level.Int("ilvl", 0)%listLevels] = level
		}
		definitions[n.Attr("abstractNumId")] = definition
	}
	lists := docxLists{}
	for n := range numbering.All("num") {
		list, ok := definitions[n.Child("abstractNumId").Attr("val")]
		if !ok || n.Attr("numId") == "" {
			continue
		}
		for override := range n.All("lvlOverride") {
			level := override.Int("ilvl", 0) % listLevels
			list.levels[level] = cmp.Or(override.Child("lvl"), list.levels[level])
			list.restart[level] = override.Child("startOverride")
		}
		lists[n.Attr("numId")] = &list
	}
	return lists
}

// label counts an item and returns its number. A bullet gives none: it would
// be taken for the dot of an item.
func (lists docxLists) label(id string, level int) string {
	list := lists[id]
	if list == nil || level >= listLevels {
		return ""
	}
	start := list.start(level)
	if restart := list.restart[level]; restart != nil {
		start, list.restart[level], list.counter.started[level] = restart.Int("val", start), nil, false
	}
	list.counter.next(level, start)
	if list.format(level) == "bullet" {
		return ""
	}
	label := list.levels[level].Child("lvlText").Attr("val")
	for i := range level + 1 {
		value := list.counter.value[i]
		if !list.counter.started[i] {
			value = list.start(i)
		}
		label = strings.ReplaceAll(label, "%"+strconv.Itoa(i+1), docxNumeral(value, list.format(i)))
	}
	return label
}

func (l *docxList) start(level int) int { return l.levels[level].Child("start").Int("val", 0) }

func (l *docxList) format(level int) string { return l.levels[level].Child("numFmt").Attr("val") }

var docxNumeralStyles = map[string]string{"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}

func docxNumeral(n int, format string) string {
	switch format {
	case "none":
		return ""
	case "decimalEnclosedCircle", "decimalEnclosedCircleChinese":
		return "(" + strconv.Itoa(n) + ")"
	}
	return numeral.Of(n, docxNumeralStyles[format])
}
