package glyph

import (
	"strings"
	"testing"
)

func TestFold(t *testing.T) {
	for written, want := range map[string]string{
		"S -> a . B":              "S -> a . B",
		"S’ —> ·S":                "S' -> •S",
		"I₁₀\u00a0＝\u200b｛ａ，ϵ｝":   "I10 ={a,ε}",
		"𝑆 ⟶ 𝜖 ∣ ∗𝐵":              "S → ε | *B",
		"non e\u0300 SLR…":        "non è SLR...",
		"A â†’ â€¢ Îµ, è perchÃ©": "A → • ε, è perché",
		"l'âge, âgé":              "l'âge, âgé",
		"Грамматика":              "Грамматика",
	} {
		if got := Fold(written); got != want {
			t.Errorf("Fold(%q) = %q, want %q", written, got, want)
		}
	}
}

func TestLatin(t *testing.T) {
	if got := strings.Map(Latin, "Т Α с ԁ ι ε ж"); got != "T A c d i ε ж" {
		t.Errorf("got %q", got)
	}
}
