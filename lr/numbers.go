package lr

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const unnumbered = -1

// cutNumber takes "3.", "(3)", "3)", "[3]", "3:", "r3:" or "3" off the front of a rule. A space must follow,
// since "(3)A" is a name. A line that goes on with the rule above may be numbered too.
func cutNumber(line string, mayGoOn bool) (number int, rest string) {
	gap := strings.IndexFunc(line, unicode.IsSpace)
	if gap < 0 {
		return unnumbered, line
	}
	digits := strings.TrimRight(strings.TrimLeft(line[:gap], "([rRpP"), ".):]")
	n, err := strconv.ParseUint(digits, 10, 16)
	if err != nil {
		return unnumbered, line
	}
	rest = strings.TrimSpace(line[gap:])
	head, _, hasArrow := cutArrow(rest)
	goesOn := mayGoOn && rest[0] == '|' && digits != line[:gap] // a bare 0 in "0 | 1" is a terminal
	if !goesOn && (!hasArrow || head == "") {
		return unnumbered, line
	}
	return int(n), rest
}

// An addedRule names the start symbols, and numbers the production between them.
type addedRule struct {
	Rule
	number int
}

// takeAdded takes out the added production, if it is written, and the end markers of the start symbol's rules.
func (r *reader) takeAdded() addedRule {
	if len(r.alternatives) == 0 {
		return addedRule{}
	}
	first := r.alternatives[0]
	own := r.alternativesOf(first.head)
	isUsed := slices.ContainsFunc(r.alternatives, func(a alternative) bool { return slices.Contains(a.words, word{text: first.head}) })
	isClosed := !isUsed && !slices.ContainsFunc(own, func(a *alternative) bool { return !a.endsIn("$") })
	for i := 0; isClosed && i < len(own); i++ {
		own[i].words = own[i].words[:len(own[i].words)-1]
	}
	words := own[0].words
	isUnit := len(own) == 1 && len(words) == 1 && r.heads[words[0].text]
	if isUnit && !isUsed {
		isPrimed := first.number != unnumbered && strings.HasSuffix(first.head, "'")
		if isClosed || isPrimed || first.number == 0 {
			r.alternatives = r.alternatives[1:]
			return addedRule{Rule{first.head, []string{words[0].text}}, first.number}
		}
	}
	if isClosed {
		r.warn("the $ that closes %s is left out, and %[1]s' → %[1]s is added: for items with $ in them, write a first rule such as Z -> %[1]s $", first.head)
	}
	return addedRule{Rule{Body: []string{first.head}}, unnumbered}
}

func (r *reader) alternativesOf(head string) []*alternative {
	var own []*alternative
	for i := range r.alternatives {
		if r.alternatives[i].head == head {
			own = append(own, &r.alternatives[i])
		}
	}
	return own
}

func (a *alternative) endsIn(text string) bool {
	return len(a.words) > 0 && a.words[len(a.words)-1].text == text
}

// number gives each alternative without a number the one after that of the alternative before it,
// and sorts them. Numbers that only count the lines are dropped.
func (r *reader) number(added *addedRule) {
	isNumbered := func(a alternative) bool { return a.number != unnumbered }
	if !slices.ContainsFunc(r.alternatives, isNumbered) {
		return
	}
	written := map[int]bool{added.number: true}
	for _, a := range r.alternatives {
		switch {
		case isNumbered(a) && written[a.number]:
			r.fail(a.line, "two rules have the number %d: give each its own", a.number)
		case !isNumbered(a) && a.opens:
			r.fail(a.line, "this rule has no number, and others have: number them all, or none")
		}
		written[a.number] = true
	}
	numbered := slices.Clone(r.alternatives)
	for i := 1; i < len(numbered); i++ {
		if a := &numbered[i]; !isNumbered(*a) {
			if a.number = numbered[i-1].number + 1; written[a.number] {
				r.warn("the numbers count lines, not alternatives, so the productions count from 1 as written: to keep numbers, write one alternative a line")
				r.alternatives[0].number = unnumbered
				return
			}
		}
	}
	slices.SortStableFunc(numbered, func(a, b alternative) int { return a.number - b.number })
	r.alternatives = numbered
	if added.number == unnumbered && numbered[0].number == 0 {
		added.number = numbered[len(numbered)-1].number + 1
	}
}

// keepNumbers gives the productions the numbers of their rules. A repeated rule keeps its first.
func (r *reader) keepNumbers(g *Grammar, rules []Rule, added addedRule) {
	if r.alternatives[0].number == unnumbered {
		return
	}
	g.numbers = make([]int, len(g.productions))
	g.numbers[0] = max(added.number, 0)
	for i, rule := range slices.Backward(rules) {
		g.numbers[g.find(rule)] = r.alternatives[i].number
	}
}
