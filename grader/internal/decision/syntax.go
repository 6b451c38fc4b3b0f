package decision

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"
)

// syntaxError words the failure to parse a file. What a merge has left is told apart from a slip of the hand.
func syntaxError(path, text string, err error) error {
	if markers, first := conflictMarkers(text); strings.ContainsAny(markers, "<>") { // a table may be ruled with =======
		return fmt.Errorf("%s:%d: a git merge conflict is left in the file (%s); keep both sides, each as a whole [[decision]], and delete the markers, "+
			"or add the line %q to .gitattributes and run: git checkout --merge %s",
			path, first, markers, filepath.Base(path)+" merge=union", path)
	}
	syntax, ok := errors.AsType[toml.ParseError](err)
	if !ok {
		return fmt.Errorf("%s: %w", path, err)
	}
	remedy := "mend the line (text goes in quotes, and points are written like 4.5)"
	if strings.Contains(syntax.Message, "already been defined") {
		remedy = "if two decisions have run together, as when both sides of a merge conflict are kept, " +
			"start the second with a line [[decision]] and give each its own student and question"
	}
	return fmt.Errorf("%s:%d: %s; %s", path, syntax.Position.Line, strings.TrimSuffix(syntax.Message, "."), remedy)
}

// conflictMarkers names the markers of the first conflict with their lines, and gives the first of those.
func conflictMarkers(text string) (named string, first int) {
	const opening, closing = "<<<<<<<", ">>>>>>>"
	var found []string
	for i, line := range strings.Split(text, "\n") {
		marker, _, _ := strings.Cut(trimLine(line), " ")
		if !slices.Contains([]string{opening, "|||||||", "=======", closing}, marker) {
			continue
		}
		if found == nil {
			first = i + 1
		}
		if found = append(found, fmt.Sprintf("%s on line %d", marker, i+1)); marker == closing {
			break
		}
	}
	return strings.Join(found, ", "), first
}
