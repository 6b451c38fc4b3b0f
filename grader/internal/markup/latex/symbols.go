package latex

import (
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/markup/scan"
)

func (t *tex) accent(use token, base string) {
	marks := [...]string{"\u0301", "\u0300", "\u0302", "\u0308", "\u0303", "\u0327"}
	switch {
	case use.text == "dot":
		t.Write("•"+base, use.line)
	case base != "" && scan.IsLetter(base[0]):
		t.Write(norm.NFC.String(base[:1]+marks[strings.Index("'`^\"~c", use.text)])+base[1:], use.line)
	default:
		t.Write(use.text+base, use.line)
	}
}

// codedCharacter reads what follows \char, \symbol or \ding.
func codedCharacter(command string, rest *tokens) string {
	literal := rest.accept("`")
	code := rest.argument().String()
	switch n := scan.Number(code, 0); {
	case literal || strings.HasPrefix(code, "`"):
		return strings.TrimLeft(code, "`\\")
	case command == "ding" && (n == 51 || n == 52):
		return "✓"
	case command == "ding" && n >= 53 && n <= 56:
		return "✗"
	case command == "ding" && n >= 172 && n <= 211: // four runs of circled numbers
		return "(" + strconv.Itoa((n-172)%10+1) + ")"
	case command != "ding" && n > ' ' && n <= '~':
		return string(rune(n))
	}
	return code
}

func negated(relation string) string {
	switch relation {
	case "∈":
		return "∉"
	case "=":
		return "≠"
	}
	return "¬" + relation
}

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

// Symbol gives the text of a command that is one symbol, such as "alpha", or "".
func Symbol(name string) string { return texCommands()[name].text }
