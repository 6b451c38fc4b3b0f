package simulate

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A dotted is an item of a plain script, taken apart.
type dotted struct {
	head          string
	before, after []string
	lookaheads    string // with the comma before them, or empty
}

var itemParts = regexp.MustCompile(`^ *(\S+) -> (.*)•(.*?)(, \S+)?$`)

func dottedOf(item string) dotted {
	m := itemParts.FindStringSubmatch(item)
	return dotted{m[1], strings.Fields(m[2]), strings.Fields(m[3]), m[4]}
}

func spaced(parts ...[]string) string { return strings.Join(slices.Concat(parts...), " ") }

// eachItem rewrites each item.
func eachItem(f func(dotted) string) func(string) string {
	return eachMatch(anItem, func(m []string) string { return "  " + f(dottedOf(m[0])) })
}

// A wholeState is a state of a plain script, with the symbol and the target of each of its transitions.
type wholeState struct {
	name  string
	items []string
	exits [][2]string
}

// eachAutomaton rewrites the states and the transitions together.
func eachAutomaton(f func([]wholeState) string) func(string) string {
	whole := regexp.MustCompile(`(?m)(?:` + aWholeState + `)+(?:goto\(.*\n)*`)
	return func(text string) string {
		return whole.ReplaceAllStringFunc(ended(text), func(automaton string) string {
			var states []wholeState
			placed, gotos := 0, regexp.MustCompile(`(?m)`+aGoto).FindAllStringSubmatch(automaton, -1)
			eachState(func(n string, items []string) string {
				state := wholeState{name: n, items: items}
				for _, m := range gotos {
					if m[1] == n {
						state.exits, placed = append(state.exits, [2]string{m[2], m[3]}), placed+1
					}
				}
				states = append(states, state)
				return ""
			})(automaton)
			if placed < len(gotos) {
				return automaton
			}
			return f(states)
		})
	}
}

// inForms writes each state, each of its items and each of its transitions by a format, with a last line after them.
// The arguments are the state's number and then the item, or the symbol and the target.
func inForms(state, item, exit, last string) func(string) string {
	return eachAutomaton(func(states []wholeState) (out string) {
		fill := func(format string, values ...string) {
			for i, value := range values {
				format = strings.ReplaceAll(format, "%"+strconv.Itoa(i+1), value)
			}
			out += format
		}
		for _, s := range states {
			fill(state, s.name)
			for _, text := range s.items {
				fill(item, s.name, text)
			}
			for _, e := range s.exits {
				fill(exit, s.name, e[0], e[1])
			}
			fill(last, s.name)
		}
		return out
	})
}

var stateOddities = []oddity{
	// Items.
	{"what has been read in brackets", eachItem(func(d dotted) string {
		return d.head + " -> [" + spaced(d.before) + "] " + spaced(d.after) + d.lookaheads
	})},
	{"the dot's position as a number", eachItem(func(d dotted) string {
		return fmt.Sprintf("(%s -> %s, %d%s)", d.head, spaced(d.before, d.after), len(d.before), d.lookaheads)
	})},
	{"the dot's position in words", eachItem(func(d dotted) string {
		return fmt.Sprintf("%s -> %s%s   dot=%d", d.head, spaced(d.before, d.after), d.lookaheads, len(d.before))
	})},
	{"items as triples", eachItem(func(d dotted) string {
		return fmt.Sprintf("Item(%s, [%s], [%s]%s)", d.head, spaced(d.before), spaced(d.after), d.lookaheads)
	})},
	{"the left side last", eachItem(func(d dotted) string {
		return spaced(d.before, []string{"•"}, d.after) + " <- " + d.head + d.lookaheads
	})},
	{"the left side as a function", eachItem(func(d dotted) string {
		return d.head + "{ " + spaced(d.before, []string{"•"}, d.after) + " }" + d.lookaheads
	})},
	{"items without an arrow", eachItem(func(d dotted) string {
		return d.head + "\t" + spaced(d.before, []string{"•"}, d.after) + strings.Replace(d.lookaheads, ", ", "\t", 1)
	})},
	{"a caret under each item", eachItem(func(d dotted) string {
		left := d.head + " -> " + strings.TrimLeft(spaced(d.before)+" ", " ")
		return left + spaced(d.after) + d.lookaheads + "\n  " + strings.Repeat(" ", len([]rune(left))) + "^"
	})},
	{"complete items ticked", eachItem(func(d dotted) string {
		tick := map[bool]string{true: "   ✔ reduce"}[len(d.after) == 0]
		return d.head + " -> " + spaced(d.before, []string{"•"}, d.after) + d.lookaheads + tick
	})},
	{"kernel items starred", eachItem(func(d dotted) string {
		return map[bool]string{true: "(K) ", false: "(C) "}[len(d.before) > 0] + d.head + " -> " + spaced(d.before, []string{"•"}, d.after) + d.lookaheads
	})},
	swap("a word in brackets for the dot", `•`, `[punto]`),
	swap("a LaTeX command for the dot", `•`, `\bullet`, ` -> `, ` \to `),
	swap("entities for the dot and the arrow", `•`, `&bull;`, ` -> `, ` &rarr; `),
	swap("an emoji for the dot", `•`, `👉`),
	swap("a left arrow", ` -> `, ` <- `),
	swap("two words for the arrow", ` -> `, ` rewrites as `),
	swap("lookaheads after two bars", `^( +\S+ -> .*), (\S+)$`, `$1 || $2`),
	swap("lookaheads after a word", `^( +\S+ -> .*), (\S+)$`, `$1   vorschau: $2`),
	swap("lookaheads first", `^ +(\S+ -> .*), (\S+)$`, `  {$2} $1`),
	swap("items that end in a semicolon", anItem, `$1 ;`),

	// States.
	{"states named by Roman numerals", eachMatch(`\bI(\d+)`, func(m []string) string {
		n, _ := strconv.Atoi(m[1])
		return "Stato " + strings.Repeat("X", (n+1)/10) + strings.Split(",I,II,III,IV,V,VI,VII,VIII,IX", ",")[(n+1)%10]
	})},
	{"states named by circled numbers", eachMatch(`\bI(\d+)`, func(m []string) string {
		n, _ := strconv.Atoi(m[1])
		return string([]rune("⓪①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳㉑㉒㉓㉔㉕㉖㉗㉘㉙㉚㉛㉜㉝㉞㉟㊱㊲㊳㊴㊵㊶㊷㊸㊹㊺㊻㊼㊽㊾㊿")[n])
	})},
	swap("states with a long prefix", `\bI(\d+)`, `Menge_$1`),
	swap("states as an array", `\bI(\d+)`, `C[$1]`),
	swap("states with a superscript", `\bI(\d+)`, `Q^($1)`),
	swap("states with the number first", aState, `$1. állapot`, `\bI(\d+)`, `$1`),
	swap("states as ordinals", aState, `$1° insieme di item:`, `\bI(\d+)`, `$1°`),
	swap("states in angle brackets", `\bI(\d+)`, `<$1>`),
	swap("states headed by a sentence", aState, `The items that make up state number $1 are these:`),
	swap("states underlined", aState, "I$1\n~~~~"),
	{"states with the number of their items", eachState(func(n string, items []string) string {
		return fmt.Sprintf("I%s (%d items):\n  %s\n", n, len(items), strings.Join(items, "\n  "))
	})},
	{"states with the name below", eachState(func(n string, items []string) string {
		return "  " + strings.Join(items, "\n  ") + "\n  ^^^ I" + n + "\n\n"
	})},
	{"states with the name beside the middle", eachState(func(n string, items []string) (out string) {
		for i, item := range items {
			out += fmt.Sprintf("%-6s⎪ %s\n", map[bool]string{true: "I" + n + " ="}[i == len(items)/2], item)
		}
		return out + "\n"
	})},
	{"states as a tree", inForms("I%1\n", "├── %2\n", "└─(%2)─> I%3\n", "")},
	{"states in JSON", inForms("{\n  \"id\": %1,\n", "  \"item\": \"%2\",\n", "  \"edge\": {\"symbol\": \"%2\", \"target\": %3},\n", "},\n")},
	{"states in YAML", inForms("- id: %1\n  items:\n", "    - \"%2\"\n", "  next[\"%2\"]: %3\n", "")},
	{"states in XML", inForms("<state id=\"%1\">\n", "  <item>%2</item>\n", "  <edge label=\"%2\" to=\"%3\"/>\n", "</state>\n")},
	{"states in Prolog", inForms("", "item(%1, \"%2\").\n", "edge(%1, '%2', %3).\n", "")},
	{"states in Lisp", inForms("(state %1\n", "  (item \"%2\")\n", "  (goto \"%2\" %3)\n", ")\n")},
	{"states in Python", inForms("I[%1] = set()\n", "I[%1].add(\"%2\")\n", "delta[%1][\"%2\"] = %3\n", "")},
	{"states in CSV", inForms("", "%1;%2\n", "%1;%2;%3\n", "")},
	{"each item said to be a member", inForms("", "[%2] ∈ I%1\n", "I%3 = GOTO(I%1, %2)\n", "\n")},
	{"states between begin and end", inForms("begin state %1\n", "  %2\n", "  when %2 => %3\n", "end state %1\n")},
	{"states as Menhir prints them", inForms("State %1:\n## LR(1) items:\n", "%2\n", "-- On %2 shift to state %3\n", "\n")},
	{"states as wiki markup", inForms("== I%1 ==\n", "* <code>%2</code>\n", ":: ''%2'' → [[#I%3|I%3]]\n", "")},
	{"states as the options of a gamebook", inForms("§%1\n", "  %2\n", "  If the next symbol is %2, turn to §%3.\n", "\n")},

	// Transitions.
	swap("transitions from the target", aGoto, `I$3 <--$2-- I$1`),
	swap("transitions as products", aGoto, `I$1 · $2 = I$3`),
	swap("transitions with a turnstile", aGoto, `(I$1, $2) ⊢ I$3`),
	swap("transitions with the symbol as a subscript", aGoto, `I$1 →_{$2} I$3`),
	swap("transitions with the symbol as a function", aGoto, `$2(I$1) = I$3`),
	swap("transitions as methods", aGoto, `I$1.next("$2") == I$3`),
	swap("transitions as bare numbers", aGoto, `$1 $2 $3`),
	swap("transitions with keys", aGoto, `from=$1 sym=$2 to=$3`),
	swap("transitions with the symbol above the arrow", aGoto, "       $2\nI$1 -------> I$3"),
	swap("transitions on one line", `(= I\d+)\ngoto`, `$1; goto`),
	swap("transitions in Japanese", aGoto, `状態${1}から${2}で状態${3}へ`),
	swap("transitions in Mermaid", aGoto, `I$1 -->|$2| I$3`),

	// Whole pages.
	swap("every line a comment", `^`, `// `),
	swap("every line in a frame", `^(.*)$`, `║ $1 ║`),
	swap("every line with a time", `^(.+)$`, `[10:42:07] $1`),
	swap("every line with a prompt", `^(.+)$`, `lr> $1`),
	swap("every line added in a patch", `^`, `+`),
	swap("every line printed", `^(.+)$`, `print("$1")`),
	swap("every line with its paragraph mark", `$`, `¶`),
	swap("every line with a break", `^(.+)$`, `$1<br>`),
	swap("double spacing", `\n`, "\n\n"),
	swap("spaces as underscores", ` `, `␣`),
}
