package label

import (
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// Worth says what a question or a criterion earns, such as "(2 points)".
func Worth(lang phrase.Language, points rubric.Points, bonus bool) string {
	switch {
	case bonus:
		return phrase.SolutionBonus.In(lang, Points(lang, points))
	case points == rubric.PointsOf(1):
		return phrase.SolutionPoint.In(lang)
	}
	return phrase.SolutionPoints.In(lang, Points(lang, points))
}
