package page

import (
	_ "embed" // for the style sheets and the script
	"strings"
	"sync"

	"lrgrade/grader/internal/report/web"
)

// AnswerStyle styles what Answer and Submission write, and nothing else.
//
//go:embed assets/answer.css
var AnswerStyle web.Asset

var (
	//go:embed assets/base.css
	baseCSS web.Asset
	//go:embed assets/student.css
	studentCSS web.Asset
	//go:embed assets/index.css
	indexCSS web.Asset
	//go:embed assets/sort.js
	sortScript web.Asset
)

var studentStyle = sync.OnceValue(func() web.Asset { return compact(baseCSS + studentCSS + AnswerStyle) })

// compact drops the comment lines and the spacing of a style sheet, which every page repeats.
func compact(css web.Asset) web.Asset {
	var rules strings.Builder
	for line := range strings.Lines(string(css)) {
		if line = strings.TrimSpace(line); !strings.HasPrefix(line, "/*") {
			rules.WriteString(line)
		}
	}
	return web.Asset(strings.NewReplacer("; }", "}", " { ", "{", ": ", ":", "; ", ";", ", ", ",").Replace(rules.String()))
}
