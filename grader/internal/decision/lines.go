package decision

import (
	"cmp"
	"strings"

	"github.com/BurntSushi/toml"
)

// A place is a key of the entry'th decision, or its heading when key is empty.
type place struct {
	entry int
	key   string
}

// topLevel is the entry of the keys outside any decision.
const topLevel = -1

func (p *parser) line(at place) int {
	if p.lines == nil {
		p.lines = locate(p.text)
	}
	return cmp.Or(p.lines[at], p.lines[place{at.entry, ""}], 1)
}

// locate finds the line of every key of a valid file, which the TOML library
// does not tell. A statement is the shortest run of lines that is valid alone,
// so a heading quoted inside a transcription is not taken for one.
func locate(text string) map[place]int {
	found := map[place]int{}
	note := func(at place, line int) {
		if found[at] == 0 {
			found[at] = line
		}
	}
	lines := strings.SplitAfter(text, "\n")
	entry := topLevel
	for start, end := 0, 1; end <= len(lines); end++ {
		statement := strings.Join(lines[start:end], "")
		meta, err := toml.Decode(statement, new(table))
		if err != nil {
			continue
		}
		if keys := meta.Keys(); len(keys) > 0 {
			key := keys[0]
			switch isHeading := strings.HasPrefix(strings.TrimSpace(statement), "["); {
			case !isHeading:
				note(place{entry, key[0]}, start+1)
			case key[0] == "decision" && len(key) > 1:
				note(place{entry, key[1]}, start+1)
			case key[0] == "decision" && meta.Type("decision") == "ArrayHash":
				entry++
				note(place{entry, ""}, start+1)
			default:
				note(place{topLevel, key[0]}, start+1)
			}
		}
		start = end
	}
	return found
}
