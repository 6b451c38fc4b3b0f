package latex

import (
	"strings"
	"sync"

	"lrgrade/grader/internal/markup/scan"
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
	texOver
	texUnder
	texFraction
	texRule
	texSet
	texCharacter
	texTag
	texFootnote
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

// texSymbols has the text of each command, including names that authors often
// define for themselves in a preamble that is not handed in.
var texSymbols = []struct{ text, names string }{
	{"→", "to rightarrow longrightarrow textrightarrow rarr rightarrowtail shortrightarrow leadsto rightsquigarrow hookrightarrow ra arrow produces"},
	{"⇒", "Rightarrow Longrightarrow implies rArr Rarr derives Ra"},
	{"←", "leftarrow longleftarrow gets textleftarrow larr"}, {"⇐", "Leftarrow Longleftarrow impliedby"},
	{"↔", "leftrightarrow longleftrightarrow"}, {"⇔", "Leftrightarrow Longleftrightarrow iff"},
	{"↦", "mapsto longmapsto Longmapsto"}, {"↓", "downarrow Downarrow textdownarrow darr"}, {"↑", "uparrow Uparrow textuparrow"},
	{"⊢", "vdash"}, {"⊣", "dashv"}, {"⊥", "bot perp"}, {"⊤", "top"},
	{"•", "cdot cdotp bullet bull centerdot textbullet textperiodcentered sdot circ bigcdot sbullet smblkcircle blacksquare itemdot lrdot"},
	{".", "ldotp"}, {"...", "dots ldots cdots dotsc dotsb vdots ddots textellipsis"},
	{"ε", "epsilon varepsilon textepsilon upepsilon upvarepsilon Epsilon eps veps"},
	{"∅", "emptyset varnothing empty O"}, {"∪", "cup bigcup"}, {"∩", "cap bigcap"}, {"∈", "in isin"}, {"∉", "notin"}, {"∋", "ni"},
	{"⊂", "subset subsetneq"}, {"⊆", "subseteq"}, {"⊃", "supset"}, {"⊇", "supseteq"}, {`\`, "setminus smallsetminus backslash textbackslash"},
	{"≡", "equiv"}, {"≠", "neq ne"}, {"≤", "leq le leqslant"}, {"≥", "geq ge geqslant"}, {"≈", "approx simeq cong"},
	{"::=", "Coloneqq Coloneq"}, {":=", "coloneqq coloneq"}, {"=", "triangleq doteq"}, {":", "colon"},
	{"¬", "neg lnot textlnot"}, {"∧", "wedge land"}, {"∨", "vee lor"}, {"∀", "forall"}, {"∃", "exists"}, {"∞", "infty"},
	{"∴", "therefore"}, {"∵", "because"}, {"✓", "checkmark cmark Checkmark"}, {"✗", "xmark XSolidBrush"}, {"□", "square Box"},
	{"×", "times texttimes"}, {"÷", "div"}, {"±", "pm"}, {"⊕", "oplus"}, {"⊗", "otimes"}, {"†", "dagger dag"},
	{"◁", "triangleleft lhd"}, {"▷", "triangleright rhd blacktriangleright"}, {"⋄", "diamond"},
	{"*", "ast star textasteriskcentered *"}, {"'", "prime textquotesingle textquoteright"}, {`"`, "textquotedbl"},
	{"|", "mid vert textbar lvert rvert | Vert textpipe"}, {"||", "parallel"}, {"/", "slash"}, {"-", "textendash textemdash textminus"},
	{"{", "{ lbrace textbraceleft"}, {"}", "} rbrace textbraceright"}, {"[", "lbrack"}, {"]", "rbrack"}, {"(", "lparen"}, {")", "rparen"},
	{"⟨", "langle textlangle lang"}, {"⟩", "rangle textrangle rang"}, {"<", "lt textless"}, {">", "gt textgreater"},
	{"$", "$ textdollar mathdollar dollar"}, {"#", "# sharp"}, {"%", "%"}, {"&", "&"}, {"_", "_ textunderscore"},
	{"~", "sim textasciitilde"}, {"^", "textasciicircum"}, {"§", "S"}, {"ß", "ss"}, {"ø", "o"}, {"i", "i"}, {"l", "ell"},
	{"α", "alpha"}, {"β", "beta"}, {"γ", "gamma"}, {"δ", "delta"}, {"ζ", "zeta"}, {"η", "eta"}, {"θ", "theta vartheta"}, {"ι", "iota"},
	{"κ", "kappa"}, {"λ", "lambda textlambda"}, {"μ", "mu"}, {"ν", "nu"}, {"ξ", "xi"}, {"π", "pi"}, {"ρ", "rho varrho"}, {"σ", "sigma"},
	{"τ", "tau"}, {"υ", "upsilon"}, {"φ", "phi varphi"}, {"χ", "chi"}, {"ψ", "psi"}, {"ω", "omega"},
	{"Γ", "Gamma"}, {"Δ", "Delta"}, {"Θ", "Theta"}, {"Λ", "Lambda"}, {"Ξ", "Xi"}, {"Π", "Pi"}, {"Σ", "Sigma sum"}, {"Φ", "Phi"},
	{"Ψ", "Psi"}, {"Ω", "Omega"},
}

// texNames are the commands that stand for their own name, in any case.
const texNames = "first follow nullable goto closure action shift reduce accept acc error lr slr lalr ll latex tex min max mod log"

// guessSymbol gives the symbol that a command of the author's own is named after, if any.
func guessSymbol(name string) string {
	name = strings.ToLower(name)
	for _, row := range []struct{ part, text string }{
		{"dots", "..."}, {"dot", "•"}, {"bullet", "•"}, {"punto", "•"}, {"pallino", "•"}, {"epsilon", "ε"}, {"rightarrow", "→"}, {"freccia", "→"},
	} {
		if strings.Contains(name, row.part) {
			return row.text
		}
	}
	return ""
}

// isLayout reports whether a command that is not known is named after something other than ink.
func isLayout(name string) bool {
	const parts = "skip break page spac line rule size font style indent cent title margin width height length sep stretch fill " +
		"count head foot column color frame strut align number format matter"
	name = strings.ToLower(name)
	for part := range strings.FieldsSeq(parts) {
		if strings.Contains(name, part) {
			return true
		}
	}
	return false
}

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
	{"", texOver, "overset stackrel"}, {"", texUnder, "underset"},
	{"o", texFraction, "frac dfrac tfrac nicefrac sfrac diagbox backslashbox slashbox"},
	{"o", texRule, "rule"}, {"", texSet, "set Set"}, {"", texCharacter, "char symbol ding"},
	{"", texTag, "tag"}, {"o", texFootnote, "footnote footnotetext"},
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

// The environments, by what becomes of them. Stars are left out.
const (
	verbatimEnvironments = "verbatim verbatim* Verbatim BVerbatim lstlisting minted alltt"
	alignEnvironments    = "align aligned alignat alignedat flalign eqnarray gather gathered multline split cases dcases rcases " +
		"equation displaymath math dmath IEEEeqnarray"
	numberedEnvironments = "align alignat flalign eqnarray gather"
	matrixEnvironments   = "matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix NiceMatrix pNiceMatrix bNiceMatrix"
	arrayEnvironments    = "array subarray NiceArray"
	tableEnvironments    = "tabular longtable supertabular xtabular tabu longtabu NiceTabular tblr longtblr talltblr"
	widthEnvironments    = "tabularx tabulary xltabular NiceTabularX" // tables whose width comes first
	enumEnvironments     = "enumerate compactenum inparaenum tasks"
	listEnvironments     = "itemize description compactitem questions parts subparts"
	floatEnvironments    = "table figure sidewaystable sidewaysfigure subfigure subtable minipage wraptable wrapfigure"
	drawingEnvironments  = "picture pspicture tikzcd xy"
	taskEnvironments     = "problem exercise question esercizio domanda task homeworkProblem aufgabe exercice ejercicio"
)

// environmentArguments gives the arguments that an environment drops, as in texCommand.
func environmentArguments(name string) string {
	switch {
	case scan.IsListed(name, "minipage subfigure subtable adjustbox multicols varwidth spacing alignat alignedat IEEEeqnarray otherlanguage column"):
		return "oood"
	case scan.IsListed(name, "wraptable wrapfigure adjustwidth"):
		return "odd"
	case scan.IsListed(name, "table figure sidewaystable sidewaysfigure tcolorbox mdframed aligned gathered frame columns algorithm"):
		return "o"
	}
	return ""
}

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

// Symbol gives the text of a command that is one symbol, such as "alpha", or "".
func Symbol(name string) string { return texCommands()[name].text }
