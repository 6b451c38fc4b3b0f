package latex

import (
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

// skipLineSpacing drops the [2pt] after \\, but not an item in square brackets.
func skipLineSpacing(rest *tokens) {
	endsStar := func(t token) bool { return t.kind == newlineToken || t.is("[") }
	if len(*rest) > 1 && (*rest)[0].is("*") && endsStar((*rest)[1]) {
		rest.next()
	}
	after := *rest
	if option, ok := after.option(); ok && isDimension(option.String()) {
		*rest = after
	}
}

func isDimension(text string) bool {
	unit := strings.TrimLeft(text, "+-.0123456789 ")
	isNamed := strings.HasSuffix(unit, "skipamount") || unit == `\jot`
	return isNamed || unit != text && scan.IsListed(unit, `pt em ex mm cm in mu bp px \baselineskip`)
}

func skipDimension(rest *tokens) {
	after := rest.trimmed()
	after.accept("=")
	for n := 1; n <= min(len(after), 6); n++ {
		if isDimension(after[:n].String()) {
			*rest = after[n:]
			return
		}
	}
}
