package page

import (
	"math"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/report/label"
)

// The histogram's plot, in pixels.
const (
	plotWidth  = 520
	plotHeight = 150
	plotTop    = 16
	plotLeft   = 6
	plotBottom = plotTop + plotHeight
)

func (o overview) histogram() {
	bins, title := o.Figures.Histogram, phrase.ReportHistogram.In(o.lang)
	tallest := 1
	for _, bin := range bins {
		tallest = max(tallest, bin.Final+bin.Provisional)
	}
	step := plotWidth / len(bins)
	o.Wrap("\n<section><h2>", title, `</h2><svg class="histogram" role="img" aria-label="`).Text(title)
	o.Raw(`" viewBox="0 0 `).Int(plotWidth + 2*plotLeft).Raw(" ").Int(plotBottom + 20).Raw(`">`)
	height := func(count int) int { return (count*plotHeight + tallest - 1) / tallest }
	passMark := o.Exam.Scale.Pass
	for i, bin := range bins {
		x, count := plotLeft+i*step, bin.Final+bin.Provisional
		o.rect("open", x+1, plotBottom-height(count), step-2, height(count)-height(bin.Final))
		o.rect("final", x+1, plotBottom-height(bin.Final), step-2, height(bin.Final))
		// A count is left out where it would run into its neighbours.
		if digits := int(math.Log10(float64(tallest))) + 1; count > 0 && 7*digits <= step {
			o.Raw(`<text x="`).Int(x + step/2).Raw(`" y="`).Int(plotBottom - height(count) - 4).Raw(`">`).Int(count).Raw("</text>")
		}
		if len(bins) <= 21 || i%2 == 0 {
			o.Raw(`<text x="`).Int(x+step/2).Raw(`" y="`).Int(plotBottom+15).Wrap(`">`, label.Points(o.lang, bin.Low), "</text>")
		}
		if passMark > 0 && bin.Low == passMark {
			o.Raw(`<path class="pass" d="M`).Int(x).Raw(" 0V").Int(plotBottom).Raw(`"/>`)
		}
	}
	o.Raw(`<path d="M`).Int(plotLeft).Raw(" ").Int(plotBottom).Raw("h").Int(step * len(bins)).Raw(`"/></svg><p class="help">`)
	if o.Figures.Provisional > 0 {
		o.swatch("final", phrase.ReportFinalGrades)
		o.swatch("open", phrase.ReportOpenGrades)
	}
	if passMark > 0 {
		o.Wrap("<span>", phrase.ReportPassMark.In(o.lang, label.Points(o.lang, passMark)), "</span>")
	}
	o.Raw("</p></section>")
}

func (o overview) swatch(class string, name phrase.Phrase) {
	o.Raw(`<span><svg width="10" height="10">`)
	o.rect(class, 0, 0, 10, 10)
	o.Wrap("</svg> ", name.In(o.lang), "</span>")
}

func (o overview) rect(class string, x, y, width, height int) {
	if width > 0 && height > 0 {
		o.Wrap(`<rect class="`, class, `" x="`).Int(x).Raw(`" y="`).Int(y).Raw(`" width="`).Int(width).Raw(`" height="`).Int(height).Raw(`"/>`)
	}
}

// bar draws a share between 0 and 1, with its percentage.
func (o overview) bar(share float64) {
	percent := int(math.Round(100 * share))
	o.Raw(`<svg class="bar" width="100" height="10" aria-hidden="true">`)
	o.rect("track", 0, 0, 100, 10)
	o.rect("final", 0, 0, percent, 10)
	o.Raw("</svg>").Int(percent).Raw("%")
}

func (o overview) questionChart() {
	o.Wrap("\n<section><h2>", phrase.ReportQuestions.In(o.lang), `</h2><table class="list"><thead><tr><th>`)
	o.say(phrase.ReportQuestion).Wrap(`<th class="n">`, phrase.ReportMean.In(o.lang), `<th><th class="n">`)
	o.say(phrase.ReportDiscrimination).Raw("<tbody>")
	for _, q := range o.Figures.Questions {
		o.Wrap("<tr><th>", q.ID, `<td class="n">`)
		if q.Marked > 0 {
			o.Text(label.Number(o.lang, q.Mean, 1)).Wrap(" / ", label.Points(o.lang, q.Max), `<td class="share">`)
			o.bar(q.Share())
		} else {
			o.Raw("–<td>")
		}
		o.Raw(`<td class="n">`)
		if math.IsNaN(q.Discrimination) {
			o.Raw("–")
		} else {
			o.Text(label.Number(o.lang, q.Discrimination, 2))
		}
	}
	o.Wrap(`</table><p class="help">`, phrase.ReportQuestionsHelp.In(o.lang), "</p></section>")
}

func (o overview) mistakeChart() {
	if len(o.Figures.Mistakes) == 0 {
		return
	}
	o.Wrap("\n<h2>", phrase.ReportFrequent.In(o.lang), `</h2><div class="scroll"><table class="list"><thead><tr><th>`)
	o.say(phrase.ReportQuestion).Wrap("<th>", phrase.ReportCode.In(o.lang), `<th class="n">`)
	o.say(phrase.ReportStudents).Wrap("<th><th>", phrase.ReportExample.In(o.lang), "<tbody>")
	for _, mistake := range o.Figures.Mistakes {
		o.Wrap("<tr><th>", mistake.Question, `<td class="share">`).Text(string(mistake.Code))
		o.Raw(`<td class="n">`).Int(mistake.Students).Raw(`<td class="share">`)
		o.bar(float64(mistake.Students) / float64(o.Figures.Graded))
		o.Raw("<td>").Text(label.Clip(mistake.Example, 200))
	}
	o.Raw("</table></div>")
}
