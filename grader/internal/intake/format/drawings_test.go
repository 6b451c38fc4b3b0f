package format

import (
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"html"
	"net/url"
	"slices"
	"strings"
	"testing"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/sample"
)

const (
	twoStates     = "I0:\nS -> .a\nI1:\nS -> a.\n"
	oneTransition = twoStates + "goto(I0, a) = I1"
)

// mxfile has two states, 100 wide and 100 apart, and more cells.
func mxfile(cells string) string {
	state := func(id, value string, x int) string {
		return fmt.Sprintf(`<mxCell id=%q value="%s" style="html=1;" vertex="1" parent="1"><mxGeometry x="%d" width="100" height="60"/></mxCell>`, id, html.EscapeString(value), x)
	}
	return `<mxfile><diagram><mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>` +
		state("p", "I<sub>0</sub><br>S -&gt; .a", 0) + state("q", "<div>I1</div><div>S -&gt; a.</div>", 200) + cells + `</root></mxGraphModel></diagram></mxfile>`
}

func mxEdge(attributes, geometry string) string {
	return `<mxCell id="e" edge="1" parent="1" ` + attributes + `><mxGeometry relative="1">` + geometry + `</mxGeometry></mxCell>`
}

func mxText(value, style string, x, y int) string {
	return fmt.Sprintf(`<mxCell id="t%d" value=%q style="text;align=center;verticalAlign=middle;%s" vertex="1" parent="1"><mxGeometry x="%[1]d" y="%[4]d" width="20" height="20"/></mxCell>`, x, value, style, y)
}

var gluedEdge = mxEdge(`source="p" target="q" value="a"`, "")

func TestDrawio(t *testing.T) {
	checkReadings(t, "a.drawio", packed([]reading{
		{"glued", gluedEdge, oneTransition},
		{"head at the start", mxEdge(`source="q" target="p" value="a" style="startArrow=classic;endArrow=none"`, ""), oneTransition},
		{"pointing at a box", mxEdge(`source="p" value="a"`, `<mxPoint x="195" y="30" as="targetPoint"/>`), oneTransition},
		{"free label", mxEdge(`source="p" target="q"`, "") + mxText("a", "", 140, 10), oneTransition},
		{"title", gluedEdge + mxText("Esercizio 1b", "", 0, -80), "Esercizio 1b\n" + oneTransition},
		{"pointing at nothing", gluedEdge + mxEdge(`source="q" value="b"`, `<mxPoint x="400" y="30" as="targetPoint"/>`), oneTransition + "\nundecoded: I1 --b--> ?"},
		{"two heads", gluedEdge + mxEdge(`source="q" target="p" value="b" style="startArrow=classic"`, ""), oneTransition + "\nundecoded: I1 --b--> I0"},
		{"label of nothing", gluedEdge + mxText("b", "", 140, 45), oneTransition + "\nundecoded: b"},
		{"white text", gluedEdge + mxText("b", "fontColor=#FFFFFF", 140, 45), oneTransition + "\nunseen: b"},
		{"no labels", mxEdge(`source="p" target="q"`, ""), "[image/svg+xml]"},
	}, mxfile))
}

func TestExportsOfDrawio(t *testing.T) {
	source := mxfile(gluedEdge)
	chunk := "mxfile\x00" + url.PathEscape(source)
	png := sample.PNG[:8] + string(binary.BigEndian.AppendUint32(nil, uint32(len(chunk)))) + "tEXt" + chunk + "\x00\x00\x00\x00"
	withSubject := func(page string) string {
		return strings.Replace(sample.PDF(page), "trailer<<", "9 0 obj<</Subject("+url.PathEscape(source)+")>>endobj\ntrailer<</Info 9 0 R", 1)
	}
	shown := lines(100, 600, "I0", "S -> .a", "I1", "S -> a.", "a")
	packedSource := base64.StdEncoding.EncodeToString([]byte(source))
	attached := strings.NewReplacer("/Type/Catalog", "/Type/Catalog/Names<</EmbeddedFiles<</Names[(diagram.xml)<</F(diagram.xml)/EF<</F 9 0 R>>>>]>>>>",
		"trailer", fmt.Sprintf("9 0 obj<</Length %d>>stream\n%s\nendstream endobj\ntrailer", len(packedSource), packedSource)).Replace(sample.PDF(shown))
	checkReadings(t, "a", []reading{
		{"png", png, oneTransition},
		{"svg", `<svg content="` + html.EscapeString(source) + `"/>`, oneTransition},
		{"pdf", withSubject(shown), oneTransition},
		{"pdf with an attachment", attached, oneTransition},
		{"pdf that shows something else", withSubject(typed(100, 600, "x")), "x"},
	})
	file, err := Read("a.png", []byte(png))
	if err != nil || file.Format != document.Drawing || string(file.Blocks[0].Media.Data) != png {
		t.Errorf("format %d, %v; want a drawing that keeps its picture", file.Format, err)
	}
}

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
	checkReadings(t, "a.svg", packed([]reading{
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
	}, func(body string) string { return `<svg viewBox="0 0 400 100">` + body + "</svg>" }))
}

func TestPDFAutomaton(t *testing.T) {
	page := typed(100, 700, "1b") + "100 580 60 36 re 220 580 60 36 re S\n" + lines(104, 604, "I0", "S -> .a") + lines(224, 604, "I1", "S -> a.") +
		arrow(160, 220, 598) + typed(186, 602, "a")
	file, err := Read("a.pdf", []byte(sample.PDF(page)))
	if got := sample.Show(file.Blocks); err != nil || got != "1b\n"+oneTransition || file.Blocks[1].Media == nil {
		t.Errorf("got %v\n%s\nwant the automaton, with its picture", err, got)
	}
}

// FuzzDrawing goes round Read, which would hide a panic.
func FuzzDrawing(f *testing.F) {
	f.Add(mxfile(gluedEdge + mxEdge(`source="q" target="q" style="edgeStyle=orthogonalEdgeStyle;exitX=1"`, "") + mxText("b", "", 320, 10)))
	f.Add(`<svg><path d="M0 0h99v60H0zm200 0a9 9 0 1 1 0 60T9 9" stroke="red"/><path d="M99 9S1 1 200 9" marker-end="m"/><text x="9" y="20">I0<tspan dy="20">S->a</tspan></text></svg>`)
	f.Fuzz(func(t *testing.T, data string) {
		file := document.File{Name: "a"}
		if read(&file, []byte(data)) != nil || file.Format != document.Image {
			return
		}
		if readAutomata(&file); !slices.ContainsFunc(file.Blocks, func(b document.Block) bool { return b.Media != nil }) {
			t.Error("the picture is lost")
		}
	})
}
