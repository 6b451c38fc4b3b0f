package vocab

import (
	"slices"
	"strings"
	"sync"
)

// A Cue is a set of parts that a word may play in a sentence. Senses say what is spoken of; cues say
// how the clauses hang together, and whether they assert anything. Only prose is looked up for them.
type Cue uint64

// The cues that open a clause.
const (
	Reason Cue = 1 << iota
	Hence
	But
	Which   // a remark on what came before
	Save    // an exception to "none"
	Unlike  // a comparison
	Then    // the second half of a condition
	Granted // a reason, if "that" follows
	That
)

// The cues that say whether a clause asserts anything.
const (
	If Cue = That << (iota + 1)
	Task
	Unreal // what would be
	Maybe
	Knows      // a doubt, if it is negated
	Impersonal // a verb that does not show who its subject is
	Depends
	Finds // reports a conclusion
	Negation
	Nor     // a negation that may repeat another
	Without // a negation of the next word alone
	Only
	Vanishes   // a conflict that goes away
	Excludes   // a thing is wrong, forbidden or done without
	Changes    // the grammar is made into another
	Precedence // settles conflicts, and leaves the rules as they are
	Original   // says of a grammar that it is the one that was set
	Flaw       // keeps a grammar out of a class, as a conflict does
)

// The cues of the small words around a fact.
const (
	Copula Cue = Flaw << (iota + 1)
	Infinitive
	Purpose
	Can
	Suffices
	Parsed // by a method's parser, which puts a grammar in its class
	Padding
	Both
	Definite
	Indefinite
	Preposition
	Grammar  // the one that is asked about
	Grammars // in general
	Language
	Smallest
	Machine // a thing that a method's name can qualify
	Other
	Same
	Loops // a transition from a state to itself
	Differs
	With
	Reached
	Occurs // says no more than that a thing is there
	Next
	Stretch // of symbols
	Opinion // leads to what the writer chooses
	Entry   // of a cell
	Position
	Between
	Respectively
	Sound  // said of a state that has no conflict
	Sample // only some of the things are named
)

// The cues that tell a language, where it changes the meaning of a word.
const (
	FrenchOrSpanish Cue = Sample << (iota + 1) // "si" is "if", and "se" is not
	Portuguese                                 // "no" is "in the"
)

// Has reports whether c has any of the cues of other.
func (c Cue) Has(other Cue) bool { return c&other != 0 }

var cues = sync.OnceValue(func() *dictionary[Cue] { return index(cueRows) })

// CueOf gives the cues of a word, in whatever case it is written.
func CueOf(word string) Cue { return cues().of(word) }

var cueRows = []row[Cue]{
	{Reason, `because since as due perché perchè perche perche' poiché poichè poiche poiche' siccome infatti giacché visto causa
		car parce puisque comme porque pues puesto debido como pois devido weil denn wegen потому bo ponieważ deoarece omdat`},
	{Hence, `so hence thus therefore consequently means implies quindi dunque pertanto perciò percio percio' conseguenza cioè ossia
		donc ainsi conséquent luego tanto así portanto logo assim daher deshalb somit folglich damit поэтому значит 所 因 ∴ ⇒`},
	{But, `but however yet although though while whereas ma però pero' bensì tuttavia mentre pur sebbene benché nonostante malgrado despite embargo entanto anzi
		mais cependant tandis pero sino aunque mientras mas porém embora enquanto aber sondern jedoch obwohl während ale dar maar но 而 但`},
	{Which, `which where dove où donde onde wobei`},
	{Save, `except excepting apart tranne eccetto salvo escluso fuorché sauf excepto exceto außer`},
	{Unlike, `unlike than instead differenza contrario contrariamente anziché rispetto contrairement diferencia gegensatz`},
	{Then, `then allora alors entonces então dann`},
	{Granted, `given dato dal momento quanto ya dado vez vu donné`},
	{That, `that che que qu dass daß что`},
	{If, `if iff whether when once unless provided assume assuming suppose se sse qualora quando affinché purché supponiamo supponendo
		<=> <-> ⇔ ↔ ⟺ ssi lorsque quand cuando wenn sofern ob если 假 若`},
	{Task, `must need want let let's try hope devo bisogna occorre voglio vogliamo proviamo spero faut doit devons debe debemos queremos devemos muss müssen soll
		find give compute write show prove check verify decide determine say explain state define
		deve dobbiamo dire dica mostrare mostri mostriamo dimostrare dimostri dimostra dimostriamo verificare verifica verifichi verifichiamo stabilire stabilisca
		stabilisci determinare determini spiegare provare montrer montrez montrons vérifier vérifiez demostrar demuestre demuestra comprobar compruebe
		mostre verifique demonstre zeigen zeige prüfen 试 证`},
	{Unreal, `would could might should wouldn't otherwise fosse fossero sarebbe sarebbero potrebbe dovrebbe avrebbe avremmo avrei avrebbero darebbe altrimenti
		sería habría tendría fuera fuese seria haveria teria serait aurait était sinon wäre hätte gäbe würde sonst`},
	{Maybe, `maybe perhaps probably possibly almost nearly hardly unsure doubt forse probabilmente quasi dubito boh peut-être probablement presque
		quizá quizás probablemente talvez provavelmente quase vielleicht wahrscheinlich eventuell`},
	{Knows, `know tell decide sure certain understand remember recall check idea time so sicuro sicura saprei capito capisco ricordo controllato tempo
		sais sûr sûre compris temps sé seguro segura entiendo tiempo sei certeza weiß sicher ahnung zeit`},
	{Impersonal, `know tell decide sure certain check idea time tempo temps tiempo zeit`},
	{Depends, `depends dipende dépend depende`},
	{Finds, `conclu* folgt schließ* deduc* dédui* follows shows proves shown see think believe guess answer verdict result i we
		clear chiaro evident evidente obvious ovvio note notiamo osserv* observ* emerge significa affermare
		quanto appena detto visto sopra above anterior segue consegue vede nota direi credo penso dimostrato verificato risposta verdetto esito réponse respuesta resposta antwort ergebnis fazit`},
	{Negation, `not no non isn't isnt aren't cannot can't don't doesn't won't fails pas não nao nicht kein keine nie nu niet geen inte не 不 非 没 无 ∉
		nn ain't ikke není nije ei değil değildir δεν bukan tidak nahi ¬ ≠ !=`},
	{Nor, `ani nici neither nor never né nè ne' neanche nemmeno neppure mai tantomeno ni jamais nunca tampoco nem tampouco weder noch`},
	{Without, `without senza sin sem sans ohne`},
	{Only, `only just merely single sola unica solo soltanto solamente seulement sólo só apenas somente nur`},
	{Vanishes, `resolved resolves solved solves settled settles disappear* vanish* away gone apparent potential potenzial* potentiel* potencial risol* spari* scompa* elimin*
		résol* résou* dispar* resuel* resolv* desapare* gelöst verschwind*`},
	{Excludes, `wrong false incorrect untrue sbagliat* fals* errata errato faux fausse incorrect* impossib* imposs* incompatib* exclu* esclu* forbid* vietat*
		avoid* evit* évit* suppress* sopprim* cancell* rinunci* loses perde perd pierde verliert replaced sostituito sostituita tolta tolto rimossa rimosso lack* manca* ✗ ✘ ❌`},
	{Changes, `remov* delet* drop* elimin* élimin* togli* tolgo tolta tolto tolte rimuov* rimoss* supprim* entfern* rewrit* rewrote riscri* réécri* reescri*
		transform* trasform* umgeform* umform* modif* chang* cambia* factor* fattorizz* faktoris* disambigu* rendere renderla`},
	{Precedence, `precedenz* precedenc* précédenc* precedênc* associativ* priorit*`},
	{Original, `augment* aument* extended estesa ampliada erweitert* origin* ursprüng* partenza départ initial* inizial* inicial assegnata proposta proposée propuesta
		considerata considered fornita provided donnée esame oggetto questione question testo traccia written scritta così com stands stessa itself sopra
		whole intera suddetta analizzata exercise esercizio dell recursive`},
	{Flaw, `ambigu* ambígu* mehrdeutig* recursi* récursi* ricorsi* rekursi* linksrekursi*`},
	{Copula, `is are isn't isnt ain't results ≠ != it's its being remains belongs belong lies falls turns makes satisfies soddisfa è é e' sono essendo esserlo risulta resta rimane appartiene rientra sta tratta
		est appartient agit es pertenece trata resulta está és siendo pertence sendo ist liegt gehört handelt jest este является принадлежит относится 是 属 ∈ ∉`},
	{Infinitive, `be being essere être ser serlo sê sein`},
	{Purpose, `to per pour para zu`},
	{Can, `can cannot can't può puo puo' possiamo posso peut pouvons puede podemos pode kann`},
	{Suffices, `suffices enough sufficient works work basta sufficiente funziona suffit suficiente funciona reicht genügt fails`},
	{Parsed, `parsed analizzabile analizzata analysable analizable analisável`},
	{Stretch, `string substring sequence final stringa sottostringa sequenza chaîne cadena subcadena cadeia teilwort`},
	{Opinion, `my me would go mia mon ma mi minha meine
		perform take apply faccio fare fa facciamo eseguo esegue eseguire effettuo effettua applico applica opto conviene lascio metto`},
	{Entry, `action actions entry entries cell cella casella azione mossa voce acción entrada ação aktion eintrag`},
	{Padding, `unfortunately sadly purtroppo condition condizione course also even still indeed already too either does do out again now well all at fact type kind family parseable parsable canonical
		lo si ne anche pure già ancora invece tipo affatto certo proprio persino perfino addirittura bene canonica più piu' piu
		n l s bien aussi même déjà plus non-plus también incluso sí também até ainda sich auch sogar schon bereits zwar doch
		clearly certainly actually obviously trivially really definitely surely necessarily automatically consequently finally strictly evidently
		chiaramente certamente ovviamente sicuramente banalmente effettivamente necessariamente automaticamente evidentemente strettamente infine
		clairement évidemment effectivement forcément claramente obviamente efectivamente efetivamente offensichtlich tatsächlich классу 于 个 一 也 的 该 它 此 以`},
	{Both, `both sia sowohl`},
	{Definite, `the this that our given above il lo la le i gli questa questo ciò tale nostra data del della alla nella cette ce el los las esta dada o die der das diese gegebene`},
	{Indefinite, `a an every any each no un una uno ogni nessuna qualsiasi qualunque une toute aucune cada toda ninguna uma nenhuma qualquer eine jede keine`},
	{Preposition, `in of to for with under using by according thanks grazie di da per con nel nell nello al allo alla nella usando secondo de du à dans pour avec en para com em na um zu zur mit für bei im`},
	{Grammar, `grammar g it it's grammatica essa gramática gramatica ella ela grammaire elle grammatik gramatyka sie грамматика class classe clase klasse 文 法`},
	{Grammars, `grammars grammatiche grammaires gramáticas grammatiken`},
	{Language, `language linguaggio langage lenguaje linguagem sprache equivalent* équivalent*`},
	{Smallest, `smallest minimal minimum least most restrictive piccola minima ristretta restrittiva petite menor más pequeña mínima kleinste`},
	{Machine, `parser* analy* anali* análi* autom* autóm* autôm* tabl* tabel* confli* konflikt* pilota método méthode verfahren zustand* estado estados état états`},
	{Other, `other others elsewhere further remaining rest resto else more altri altro altre altrove restanti rimanenti autre autres ailleurs otro otros demás outro outros demais
		andere anderen weitere weiteren übrigen`},
	{Loops, `loop* self itself cappio autoanello boucle bucle lazo schleife`},
	{Same, `same likewise similarly ditto idem stesso stessa analog* ugual* même pareil mismo misma igual* mesmo mesma ebenso equivalen* compatib* identi* ebenfalls gleich* derselbe dasselbe`},
	{Differs, `differ* diffé* divers* distin* diferen* verschieden* unterschied*`},
	{With, `with con com avec mit`},
	{Reached, `reach* raggiun* arriv* llega* alcanz* alcanç* chega* atteint* erreich* goto`},
	{Occurs, `there found any trovato trovati has have occur* arise* appear* present* présent* exist* one two abbiamo hanno trova troviamo nasce
		hay tiene aparece produce tem temos ocorre gibt hat tritt enthält`},
	{Next, `next comes follows prossimo segue prochain suit próximo sigue nächste nächstes folgt`},
	{Position, `posi* index indice`},
	{Between, `between tra fra entre zwischen între między`},
	{Respectively, `respectiv* rispettiv* respetiv* bzw`},
	{Sound, `fine ok okay bene posto adequate adeguato adeguati consistent consistente harmless innocuo clean safe corretto corretti deterministic*`},
	{Sample, `etc ecc usw example instance esempio exemple ejemplo exemplo beispiel`},
	{FrenchOrSpanish, `est grammaire pas conflit conflits alors seulement es hay el conflicto conflictos tabla entonces ningún tiene puede fuera`},
	{Portuguese, `não há conflito conflitos são uma redução também pois`},
}

// ordinals count from 0, and backwards from -1.
var ordinals = map[int]string{
	0:  `first initial iniziale leftmost leading earlier former primo prima premier première primer primera primeiro primeira erste ersten`,
	1:  `second secondo seconda deuxième segundo segunda zweite zweiten`,
	2:  `third terzo terza troisième tercer tercera terceiro dritte`,
	-1: `last final finale rightmost trailing later latter ultimo ultima dernier dernière último última letzte letzten`,
}

// sides are the ends of a string.
var sides = map[int]string{
	0:  `left beginning start front sinistra inizio testa gauche début izquierda principio inicio início esquerda links anfang`,
	-1: `right end destra fine fondo coda droite fin derecha direita fim rechts ende`,
}

func placeIn(places map[int]string, word string) (int, bool) {
	for place, words := range places {
		if slices.Contains(strings.Fields(words), strings.ToLower(word)) {
			return place, true
		}
	}
	return 0, false
}

// Ordinal gives the place that a word such as "second" names: from 0, or backwards from -1.
func Ordinal(word string) (int, bool) { return placeIn(ordinals, word) }

// Side gives, in the same way, the end that a word such as "left" names.
func Side(word string) (int, bool) { return placeIn(sides, word) }
