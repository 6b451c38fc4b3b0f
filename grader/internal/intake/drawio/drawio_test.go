package drawio_test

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
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/formattest"
	"lrgrade/grader/internal/intake/sample"
)

const oneTransition = "I0:\nS -> .a\nI1:\nS -> a.\ngoto(I0, a) = I1"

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
	formattest.Readings{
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
	}.Packed(mxfile).Check(t, "a.drawio")
}

func TestExportsOfDrawio(t *testing.T) {
	source := mxfile(gluedEdge)
	chunk := "mxfile\x00" + url.PathEscape(source)
	png := sample.PNG[:8] + string(binary.BigEndian.AppendUint32(nil, uint32(len(chunk)))) + "tEXt" + chunk + "\x00\x00\x00\x00"
	withSubject := func(page string) string {
		return strings.Replace(sample.PDF(page), "trailer<<", "9 0 obj<</Subject("+url.PathEscape(source)+")>>endobj\ntrailer<</Info 9 0 R", 1)
	}
	const shown = "BT/C 10 Tf 12 TL 100 600 Td(I0)Tj(S -> .a)'(I1)'(S -> a.)'(a)' ET"
	packedSource := base64.StdEncoding.EncodeToString([]byte(source))
	attached := strings.NewReplacer("/Type/Catalog", "/Type/Catalog/Names<</EmbeddedFiles<</Names[(diagram.xml)<</F(diagram.xml)/EF<</F 9 0 R>>>>]>>>>",
		"trailer", fmt.Sprintf("9 0 obj<</Length %d>>stream\n%s\nendstream endobj\ntrailer", len(packedSource), packedSource)).Replace(sample.PDF(shown))
	formattest.Readings{
		{"png", png, oneTransition},
		{"svg", `<svg content="` + html.EscapeString(source) + `"/>`, oneTransition},
		{"pdf", withSubject(shown), oneTransition},
		{"pdf with an attachment", attached, oneTransition},
		{"pdf that shows something else", withSubject("BT/C 10 Tf 100 600 Td(x)Tj ET"), "x"},
	}.Check(t, "a")
	file, err := format.Read("a.png", []byte(png))
	if err != nil || file.Format != document.Drawing || string(file.Blocks[0].Media.Data) != png {
		t.Errorf("format %d, %v; want a drawing that keeps its picture", file.Format, err)
	}
}

func FuzzDrawing(f *testing.F) {
	f.Add(mxfile(gluedEdge + mxEdge(`source="q" target="q" style="edgeStyle=orthogonalEdgeStyle;exitX=1"`, "") + mxText("b", "", 320, 10)))
	f.Add(`<svg><path d="M0 0h99v60H0zm200 0a9 9 0 1 1 0 60T9 9" stroke="red"/><path d="M99 9S1 1 200 9" marker-end="m"/><text x="9" y="20">I0<tspan dy="20">S->a</tspan></text></svg>`)
	f.Fuzz(func(t *testing.T, data string) {
		file, ok := formattest.Read(t, "a", data)
		hasMedia := slices.ContainsFunc(file.Blocks, func(b document.Block) bool { return b.Media != nil })
		if ok && document.ImageOf([]byte(data)) != nil && !hasMedia {
			t.Error("the picture is lost")
		}
	})
}
