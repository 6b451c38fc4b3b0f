package latex

import (
	"strings"
	"sync"
)

// A texCommand is what a LaTeX command shows.
type texCommand struct {
	text string

	// arguments has a letter for each: o is optional and p is in parentheses,
	// both dropped; d is dropped; k is kept; t is kept, as text rather than maths.
	arguments string

	action texAction
}

// A texAction is what a command does beyond showing its text and kept arguments.
type texAction int

const (
	texShow texAction = iota
	texSpace
	texWideSpace
	texLineBreak
	texStack
	texDelimiter
	texDimension
	texAccent
	texNot
	texUnderline
	texArrow
	texAnnotation
	texFraction
	texRule
	texSet
	texCharacter
	texRemark
	texHeading
	texQuestion
	texItem
	texCounter
	texCaption
	texPicture
	texInlinePicture
	texIfFalse
	texHide
	texPhantom
	texRunningHead
	texRestyle
	texTree
	texStyle
)

var texForms = []struct {
	arguments string
	action    texAction
	names     string
}{
	{"t", texShow, "text textrm textbf textit texttt textsf textsc textsl textup textmd textnormal emph mbox hbox fbox hl centerline url enquote"},
	{"k", texShow, "mathrm mathbf mathit mathtt mathsf mathcal mathbb mathfrak mathscr mathnormal boldsymbol bm pmb bold operatorname " +
		"ensuremath boxed Aboxed mathbin mathrel mathord mathop mathpunct mathclap mathllap mathrlap llap rlap overline overbrace " +
		"widehat widetilde hat bar tilde vec vcenter textsubscript textsuperscript"},
	{"ok", texShow, "smash sqrt bbox hyperref"},
	{"odk", texShow, "multicolumn href"}, {"odt", texShow, "rotatebox"},
	{"dt", texShow, "adjustbox foreignlanguage hyperlink hypertarget"},
	{"ddt", texShow, "resizebox"}, {"doot", texShow, "raisebox"},
	{"oot", texShow, "makebox framebox"}, {"ooodt", texShow, "parbox"}, {"ododot", texShow, "multirow"}, {"kd", texShow, "texorpdfstring"},
	{"", texShow, "hline hdashline centering raggedright raggedleft arraybackslash noindent indent bf it tt rm sf sc em cal bfseries itshape " +
		"ttfamily rmfamily sffamily scshape normalfont tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge selectfont " +
		"displaystyle textstyle scriptstyle scriptscriptstyle mathstrut displaybreak qedhere nobreak bigstrut red blue green limits nolimits nonumber notag relax protect strut maketitle tableofcontents " +
		"endhead endfirsthead endfoot endlastfoot boldmath allowbreak xspace makeatletter makeatother qed ! / - @ " +
		"fi today thepage leftmark rightmark appendix pause begingroup endgroup bgroup egroup sloppy upshape slshape mdseries leavevmode null ignorespaces unskip " +
		"listoffigures listoftables printbibliography FloatBarrier justifying RaggedRight twocolumn onecolumn printanswers eject and"},
	{"o", texShow, "toprule midrule bottomrule addlinespace pagebreak nopagebreak"},
	{"od", texShow, "pagecolor cellcolor rowcolor columncolor arrayrulecolor usepackage RequirePackage documentclass label ref eqref pageref " +
		"autoref cref Cref cite vspace cline hhline cdashline Xhline noalign pagestyle thispagestyle usetikzlibrary tikzset geometry " +
		"hypersetup lstset captionsetup graphicspath setlist linespread bibliography bibliographystyle index " +
		"vphantom require SetRow selectlanguage newcounter stepcounter"},
	{"o", texRunningHead, runningHeads},
	{"o", texHide, "sout st cancel bcancel xcancel xout deleted"}, {"", texPhantom, "phantom hphantom"},
	{"", texRestyle, "color normalcolor textcolor colorbox fcolorbox fontsize scalebox"},
	{"opd", texShow, "cmidrule"}, {"odd", texShow, "setlength addtolength colorlet"}, {"dod", texShow, "newcolumntype newtheorem"},
	{"oddd", texShow, "definecolor rowcolors specialrule addcontentsline"},
	{"", texSpace, ", ; : > space enspace enskip thinspace medspace thickspace nobreakspace"}, {"d", texSpace, "mspace"},
	{"", texWideSpace, "quad qquad hfill hfil dotfill hrulefill tab"}, {"d", texWideSpace, "hspace"},
	{"", texLineBreak, `\ newline linebreak par cr tabularnewline newpage clearpage smallskip medskip bigskip vfill`},
	{"od", texLineBreak, "nodepart"},
	{"o", texStack, "makecell shortstack thead substack displaylines Longstack Shortstack intertext shortintertext"},
	{"", texDelimiter, "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr bigm"},
	{"", texDimension, "kern mkern hskip vskip mskip itemsep parindent parskip tabcolsep arraycolsep"},
	{"", texAccent, "' ` ^ \" ~ c dot"}, {"", texNot, "not"},
	{"", texUnderline, "underline uline ul uuline underbar underbrace"},
	{"", texArrow, "xrightarrow xlongrightarrow xmapsto"},
	{"", texAnnotation, "overset stackrel underset"},
	{"o", texFraction, "frac dfrac tfrac nicefrac sfrac diagbox backslashbox slashbox"},
	{"o", texRule, "rule"}, {"", texSet, "set Set"}, {"", texCharacter, "char symbol ding"},
	{"", texRemark, "tag"}, {"o", texRemark, "footnote footnotetext"},
	{"o", texHeading, "chapter section subsection subsubsection paragraph subparagraph frametitle titledquestion"},
	{"", texQuestion, "question part subpart"}, {"", texItem, "item task alt"}, {"", texCounter, "setcounter addtocounter"},
	{"o", texCaption, "caption subcaption"}, {"do", texCaption, "captionof"},
	{"o", texPicture, "includegraphics includepdf includesvg includestandalone input include subfile lstinputlisting verbatiminput xymatrix"},
	{"o", texInlinePicture, "tikz"}, {"", texTree, "Tree"}, {"", texStyle, "tikzstyle"}, {"", texIfFalse, "iffalse"},
}

// runningHeads are the commands whose text is set on every page, or in the title.
const runningHeads = "title author date lhead chead rhead lfoot cfoot rfoot fancyhead fancyfoot fancyhf"

// protectedCommands keep their meaning when an author restyles them.
const protectedCommands = "section subsection subsubsection paragraph question part item caption underline"

var texCommands = sync.OnceValue(func() map[string]texCommand {
	commands := make(map[string]texCommand, 640)
	for _, row := range texSymbols {
		for name := range strings.FieldsSeq(row.names) {
			commands[name] = texCommand{text: row.text}
		}
	}
	for _, row := range texForms {
		for name := range strings.FieldsSeq(row.names) {
			commands[name] = texCommand{arguments: row.arguments, action: row.action}
		}
	}
	commands[" "], commands["\t"] = texCommand{action: texSpace}, texCommand{action: texSpace}
	commands["xRightarrow"] = texCommand{text: "⇒", arguments: "od"}
	return commands
})
