package formats

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"fmt"
	"html"
	"math/rand/v2"
	"net/url"
	"strings"
)

func (a automaton) dot(rng *rand.Rand) file {
	text := fmt.Sprintf("digraph{rankdir=%s;splines=%s;node[fontname=%q,fontsize=%d];edge[arrowhead=%s];\n",
		pick(rng, "LR", "TB"), pick(rng, "true", "true", "polyline"), pick(rng, "Times", "Helvetica", "Courier"), pick(rng, 10, 14), pick(rng, "normal", "vee", "empty"))
	shape, fill := rng.IntN(5), pick(rng, "", ",style=filled,fillcolor=lightblue")
	for i, items := range a.states {
		left := strings.Join(items, `\l`) + `\l`
		text += fmt.Sprintf("n%d[%s%s];\n", i, [...]string{
			`shape=box,label="` + a.name(i) + `\n` + left + `"`,
			`shape=box,style=rounded,label="` + a.name(i) + `:\l` + left + `"`,
			`shape=` + pick(rng, "record", "Mrecord") + `,label="` + a.name(i) + "|" + left + `"`,
			`shape=ellipse,peripheries=` + pick(rng, "1", "2") + `,label="` + a.name(i) + `\n` + strings.Join(items, `\n`) + `"`,
			`shape=plain,label=<<table border="0" cellborder="1" cellspacing="0"><tr><td><b>` + a.name(i) + "</b></td></tr><tr><td>" + strings.Join(items, "<br/>") + "</td></tr></table>>",
		}[shape], fill)
	}
	text += pick(rng, "", "start[shape=point];start->n0;\n")
	for _, e := range a.edges {
		text += fmt.Sprintf("n%d->n%d[label=%q];\n", e.from, e.to, e.symbol)
	}
	return file{".dot", []byte(text + "}")}
}

func (a automaton) tikz(rng *rand.Rand) file {
	maths := strings.NewReplacer("→", `\to`, "•", `\bullet`, "·", `\cdot`, "$", `\$`, " ", `\,`).Replace
	text := `\documentclass{article}\usepackage[margin=15mm,landscape]{geometry}\usepackage{tikz}\usetikzlibrary{arrows.meta,shapes.multipart,automata}` +
		`\begin{document}\section*{1a}The automaton follows.\par\bigskip\noindent\setbox0\hbox{\begin{tikzpicture}[x=.7pt,y=-1pt,` +
		pick(rng, "", ">=stealth,thick", ">=Latex,shorten >=1pt", ">={Stealth[round]},semithick") + "]\n"
	shape, look := rng.IntN(4), pick(rng, "", ",rounded corners", ",fill=blue!10")
	for i, at := range a.places(rng) {
		name, items := "$"+stateNumber.ReplaceAllString(a.name(i), `${1}_{$2}`)+"$", "$"+maths(strings.Join(a.states[i], "\n"))+"$"
		items = strings.ReplaceAll(items, "\n", `$\\$`)
		text += fmt.Sprintf(`\node[draw,align=left%s%s](n%d)at(%.0f,%.0f){%s};`+"\n", look,
			[...]string{"", ",rectangle split,rectangle split parts=2", ",label=above:{" + name + "}", ""}[shape]+map[bool]string{true: ",initial"}[i == 0], i, at[0], at[1],
			[...]string{name + `\\` + items, name + `\nodepart[align=left]{two}` + items, items, `\begin{tabular}{l}` + name + `\\\hline ` + items + `\end{tabular}`}[shape])
	}
	label := pick(rng, "auto", "fill=white,inner sep=1pt", "sloped,above")
	for _, e := range a.edges {
		way := pick(rng, "", "bend left=10")
		if e.from == e.to {
			way = "loop right,min distance=8mm,looseness=3"
		} else if e.to < e.from {
			way = "bend left=20"
		}
		text += fmt.Sprintf(`\path[->](n%d)edge[%s]node[%s]{$%s$}(n%d);`+"\n", e.from, way, label, e.symbol, e.to)
	}
	text += `\end{tikzpicture}}\ifdim\wd0>\linewidth\setbox0\hbox{\resizebox{\linewidth}{!}{\box0}}\fi` +
		`\ifdim\ht0>.8\textheight\resizebox{!}{.8\textheight}{\box0}\else\box0\fi\end{document}`
	return file{".tex", []byte(text)}
}

// drawio writes the file as draw.io would. Some labels are loose text, and some arrows only point at their boxes.
func (a automaton) drawio(rng *rand.Rand) file {
	const width = 170
	model := `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>`
	cell := func(id, value, attributes, geometry string) {
		model += fmt.Sprintf(`<mxCell id=%q value="%s" %s>%s</mxCell>`, id, html.EscapeString(value), attributes, geometry)
	}
	box := func(x, y, width, height float64) string {
		return fmt.Sprintf(`<mxGeometry x="%.0f" y="%.0f" width="%.0f" height="%.0f" as="geometry"/>`, x, y, width, height)
	}
	const freeText = `style="text;html=1;align=center;verticalAlign=middle;" vertex="1" parent="1"`
	places, shape := a.places(rng), rng.IntN(3)
	for i, items := range a.states {
		id, height := fmt.Sprint("n", i), 15*float64(len(items)+1)
		x, y := places[i][0]-width/2, places[i][1]-height/2
		switch shape {
		case 0:
			cell(id, "<b>"+a.name(i)+"</b><br>"+strings.Join(items, "<br>"), `style="rounded=1;whiteSpace=wrap;html=1;" vertex="1" parent="1"`, box(x, y, width, height))
		case 1:
			cell(id, "<div>"+strings.Join(items, "</div><div>")+"</div>", `style="html=1;align=left;" vertex="1" parent="1"`, box(x, y, width, height))
			cell(id+"name", a.name(i), freeText, box(x, y-24, 30, 24))
		default:
			cell(id, a.name(i), `style="swimlane;startSize=15;html=1;" vertex="1" parent="1"`, box(x, y, width, height))
			for k, item := range items {
				cell(fmt.Sprint(id, "-", k), item, `style="text;strokeColor=none;html=1;" vertex="1" parent="`+id+`"`, box(0, 15*float64(k+1), width, 15))
			}
		}
	}
	for i, e := range a.edges {
		id, from, to := fmt.Sprint("e", i), places[e.from], places[e.to]
		ends, points := fmt.Sprintf(`source="n%d" target="n%d"`, e.from, e.to), ""
		isShort := to[0]-from[0] > 200 && to[0]-from[0] < 330
		if isShort && rng.IntN(10) == 0 {
			to[0] -= width/2 + 4
			ends, points = fmt.Sprintf(`source="n%d"`, e.from), fmt.Sprintf(`<mxPoint x="%.0f" y="%.0f" as="targetPoint"/>`, to[0], to[1])
		}
		value, way := "", rng.IntN(8)
		if way > 2 || way == 0 && !isShort {
			value = e.symbol
		}
		cell(id, value, `style="endArrow=classic;html=1;" edge="1" parent="1" `+ends, `<mxGeometry relative="1" as="geometry">`+points+`</mxGeometry>`)
		switch {
		case value != "":
		case way == 0:
			cell(id+"label", e.symbol, freeText, box((from[0]+to[0])/2-15, (from[1]+to[1])/2-20, 30, 24))
		default:
			cell(id+"label", e.symbol, `style="edgeLabel;html=1;" vertex="1" connectable="0" parent="`+id+`"`, `<mxGeometry x="-0.1" relative="1" as="geometry"/>`)
		}
	}
	if model += "</root></mxGraphModel>"; rng.IntN(2) == 0 {
		var packed bytes.Buffer
		w, _ := flate.NewWriter(&packed, flate.BestSpeed) // neither the level nor the buffer can fail
		_, _ = w.Write([]byte(url.PathEscape(model)))
		_ = w.Close()
		model = base64.StdEncoding.EncodeToString(packed.Bytes())
	}
	return file{".drawio", []byte(`<mxfile><diagram name="Page-1">` + model + "</diagram></mxfile>")}
}
