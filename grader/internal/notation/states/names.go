package states

import (
	"strings"

	"lrgrade/grader/internal/notation/ink"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/vocab"
)

// Names gives the names of states that are words, such as A, B and C, where they head more item sets than numbers do.
func Names(page *ink.Page) map[string]bool {
	names, numbered, lists := map[string]bool{}, 0, 0
	for i := range page.Lines {
		text := page.Lines[i].Text
		if c := page.Read(text); page.Lines[i].IsOwned() || c.Done() || c.StartsRule() {
			continue
		}
		if isNumbered(page, text) {
			numbered++
			continue
		}
		for _, phrase := range strings.Split(text, "}")[1:] {
			// A second state on the line.
			next := page.Read(phrase)
			if name := next.Word(); name != "" && next.Eat("=") && next.Sees("{") {
				names[name] = true
			}
		}
		if name, rest := openingWord(page, text); name != "" && (holdsItem(page, text, rest) || itemsFollow(page, i)) {
			if names[name] = true; name == "a" {
				lists++
			}
		}
	}
	if lists >= recurs {
		return nil // the letters start again in each state, and count its items
	}
	if len(names) > max(1, numbered/2) {
		return names
	}
	return nil
}

// isNumbered reports whether a line opens with a numbered state, or numbers an item.
func isNumbered(page *ink.Page, text string) bool {
	label, number := page.Read(text), page.Read(text)
	if _, labelled := label.Label(); labelled {
		if label.Sees(":={") || page.HeadsState(text) {
			return true
		}
		if w, _ := label.Rule(); w.Dotted {
			return true
		}
	}
	return number.EatAll("([0123456789") && page.HasItem(number.Rest())
}

// openingWord gives the word that opens a line as a state's name would, and what follows it.
func openingWord(page *ink.Page, text string) (name, rest string) {
	c := page.Read(text)
	name = c.Word()
	worded := len(name) > 2 && vocab.Of(name).Has(vocab.State)
	if worded {
		name = c.Word()
	} else if len(name) > 3 && vocab.Of(name)&^vocab.Initial != 0 {
		return "", ""
	}
	isCapital := len(name) == 1 && name == strings.ToUpper(name)
	headsRule := isCapital && c.StartsRule()
	parted := c.EatOne(":=().") || c.Space() > 1 || headsRule
	standsAlone := (worded || isCapital) && c.Done()
	if !parted && !standsAlone || c.Sees(">") {
		return "", ""
	}
	return name, c.Rest()
}

// holdsItem reports whether the rest of a line has an item, other than a rule that ends a sentence.
func holdsItem(page *ink.Page, line, rest string) bool {
	oneArrow := strings.Count(line, ">")+strings.Count(line, "→") == 1
	return page.HasItem(strings.TrimRight(rest, ".")+" ") || oneArrow && page.HasItem(rest)
}

func itemsFollow(page *ink.Page, i int) bool {
	for _, line := range page.Lines[i+1 : min(i+3, len(page.Lines))] {
		if !line.Blank() {
			return page.HasItem(line.Text)
		}
	}
	return false
}

// wordAndNumber reads "Toestand 3" or "lalr_state [3]".
func wordAndNumber(c *lex.Cursor) (word string, label lex.Label, ok bool) {
	word = c.Word()
	bracketed := c.Eat("[")
	label, ok = c.SingleLabel()
	label.Worded = true
	closed := !bracketed || c.Eat("]")
	return word, label, ok && closed && len(word) > 2
}

// stateWord finds a word for "state" by where it stands: before the numbers of several sets that begin with different items.
func stateWord(page *ink.Page) string {
	const several = 3
	firsts := map[string]map[string]bool{}
	for i := range page.Lines {
		c := page.Read(page.Lines[i].Text)
		word, _, ok := wordAndNumber(&c)
		if !ok || vocab.Of(word).Has(vocab.State|vocab.Step|vocab.Question|vocab.Part) {
			continue
		}
		for next := i + 1; next < min(i+3, len(page.Lines)); next++ {
			if c.EatAll(":={.-*"); c.Done() {
				c = page.Read(page.Lines[next].Text)
			}
		}
		if w, _ := c.Rule(); w.Dotted && !isAdded(w.Item) {
			if word = strings.ToLower(word); firsts[word] == nil {
				firsts[word] = map[string]bool{}
			}
			if firsts[word][w.Text] = true; len(firsts[word]) == several {
				return word
			}
		}
	}
	return ""
}
