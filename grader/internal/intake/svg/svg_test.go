package svg_test

import (
	"fmt"
	"testing"

	"lrgrade/grader/internal/intake/formattest"
)

const oneTransition = "I0:\nS -> .a\nI1:\nS -> a.\ngoto(I0, a) = I1"

func TestSVG(t *testing.T) {
	const (
		boxes  = `<g fill="none" stroke="black"><rect width="100" height="60"/><path d="M200 0h90a10 10 0 0 1 10 10v50H200z"/></g>`
		texts  = `<text x="9" y="20">I<tspan dy="3">0</tspan><tspan x="9" dy="1.2em">S -> .a</tspan></text><g transform="translate(200)"><text x="9" y="20">I1</text><text x="9" y="40">S -> a.</text></g>`
		marked = `<line x1="100" y1="30" x2="196" y2="30" marker-end="url(#m)"/>`
		label  = `<text x="150" y="24">a</text>`
	)
	foreign := func(x, y int, text string) string {
		return fmt.Sprintf(`<switch><foreignObject width="100%%" height="100%%"><div style="align-items: unsafe center; justify-content: unsafe center; width: 1px;`+
			` padding-top: %dpx; margin-left: %dpx;"><div style="font-size: 12px">%s</div></div></foreignObject><text>cut...</text></switch>`, y, x, text)
	}
	formattest.Readings{
		{"marker", boxes + texts + marked + label, oneTransition},
		{"drawn head", boxes + texts + `<path d="M100 30H192" stroke="red"/><polygon points="192,26 200,30 192,34"/>` + label, oneTransition},
		{"open head, backwards", boxes + texts + `<g fill="none" stroke="red"><path d="M200 30H100"/><path d="M192 25l8 5-8 5"/></g>` + label, oneTransition},
		{"labels in HTML", boxes + foreign(50, 30, "I0<br/>S -> .a") + foreign(250, 30, "I1<br/>S -> a.") + marked + foreign(150, 30, "a"), oneTransition},
		{"white by a style sheet", `<style>.x{fill:#fff}</style>` + boxes + texts + marked + label + `<text class="x" x="9" y="56">S -> .b</text>`, oneTransition + "\nunseen: S -> .b"},
		{"painted over", boxes + texts + marked + `<text x="150" y="24">b</text><rect x="140" y="5" width="30" height="22" fill="white"/>` + label, oneTransition + "\nundecoded: \uFFFD\nunseen: b"},
		{"flowed text", boxes + texts + marked + label + `<flowRoot><flowPara>S -> .b</flowPara></flowRoot>`, oneTransition + "\nundecoded: \uFFFD"},
		{"an item struck out", boxes + texts + marked + label + `<path d="M209 35h50" stroke="red"/>`, oneTransition + "\nundecoded: \uFFFD"},
		{"a label between two arrows", `<text x="150" y="54">b</text>` + boxes + texts + marked + label + `<path d="M200 38H100" marker-end="url(#m)"/><path d="M200 57H100" marker-end="url(#m)"/>`, "[image/svg+xml]"},
		{"a tree", `<text x="50" y="10">S</text><text x="50" y="70">a</text><path d="M54 15V55" stroke="black"/>`, "[image/svg+xml]"},
	}.Packed(func(body string) string { return `<svg viewBox="0 0 400 100">` + body + "</svg>" }).Check(t, "a.svg")
}
