package vocab

// rows holds the lower-case spellings of each sense: English and Italian first,
// then what else turns up. A word ending in * is a stem, of at least four letters. Chinese
// is listed by the character, as the lexer reads it.
var rows = []row[Sense]{
	{State, `state states stato stati set insieme sets itemset starea node nodo row riga estado estados état etat états zustand stan состояние 상태 状 态
		zustände zuständen`},
	{Goto, `goto go τ tau δ delta succ trans transition transitions transizione transizioni vai vado salto salti ir ira ir_a desvio desvia sprung gehe aller`},
	{Closure, `closure clos closure0 closure1 cl chiusura chius clausura cerradura cierre fecho fechamento fermeture hülle abschluss`},
	{Part, `kernel kernels ker core cores basis base nucleo nuclei núcleo noyau kern body corpo nonkernel item items elementi closure chiusura`},
	{First, `first firsts fst fi primi primo prim inizi iniziali primero primeros pri primeiro primeiros premier premiers p`},
	{Follow, `follow follows foll fol flw fw fo seguiti séguiti seguito seguenti successori siguiente siguientes sig seguinte seguintes
		seguidor seguidores sequência sequencia suivant suivants suiv s`},
	{Nullable, `nullable nullables null nullabl* nullabil* annullab* anulable* anulável annulab* vanish*`},
	{Epsilon, `eps epsilon épsilon lambda empty null vuota vuoto vazio vacío 空`},
	{On, `on upon under with via by for reading symbol symbols lookahead lookaheads terminal token operator operators operatore operatori column input
		su sul sui sotto con per tramite leggendo letto simbolo simboli terminale terminali colonna prossimo carattere sur avec com mit bei по
		für para pour beim lesen pe simbolul sobre ante bajo sob auf unter símbolo símbolos symbole symboles terminales terminais terminaux zeichen leyendo lendo lisant columna coluna colonne spalte
		read corrispondenza prospezione vorausschau символу`},
	{From, `from da dal dallo desde de depuis von`},
	{To, `to go goes goto into leads get gives reach reaches we i shift
		va vai vado si andiamo porta passa passo arriva arrivo ottengo ottiene resto resta rimane rimango torna torno ritorno ritorna finisco finisce entro stay stays back return returns leading in nello allo al verso nach vers в`},
	{Shift, `s sh sft shift* spost* impil* push d desplaz* décal* decal* c carreg* empilh* schieb* сдвиг перенос シフト 이동 移
		deplas* desloca* avanza* verschieb*`},
	{Reduce, `r re red rid reduc* riduc* riduco riduz* ridurre ridotto reduz* reduç* rédu* свертка свёртка 감축 축약 환원 归 规 還`},
	{Match, `match* consum* scan advanc* avanz* read legg* letto confront* riconosc* abbin* coincid* emparej* casa apparie* 匹`},
	{Expand, `expand* espan* expans* predict* predi* produce produci apply applic* output push replac* sostitui*`},
	{Accept, `a ac acc accept* accett* acep acept* aceit* succès akz akzept* 受 ok halt success successo successful* допуск 수락 接`},
	{Reject, `e err error* errat* erreur* erro fehler reject* rifiut* fail* stuck blocked bloccat* ошибка`},
	{By, `by with using use via to into and go goto state rule rules production productions prod number no n
		con per usando tramite secondo la lo il in nello allo e vai vado va stato regola regole produzione produzioni numero regla regra règle regel por pela pelo par mit`},
	{Stack, `stack stacks states state stst pila pile stati stato pilha estados keller stapel стек 스택 栈`},
	{Symbols, `symbol symbols symst sym simbolo simboli símbolos simbolos symboles matched prefix prefisso 符`},
	{Input, `input inputs remaining rest buffer ingresso stringa string resto residuo nastro entrada cadeia cadena entrée entree eingabe вход остаток unread 입력 输`},
	{Action, `action actions act move moves azione azioni mossa mosse operazione acción accion ação acao aktion действие 动`},
	{Step, `step steps passo passi n no nr num paso étape schritt`},
	{Question, `question q exercise ex problem task part answer ans response solution sol point
		domanda dom d esercizio es quesito punto pt lettera parte problema risposta ris risp soluzione data
		ejercicio pregunta questão exercício resposta exercice aufgabe übung zadanie задача задание teil partie apartado`},
	{Exercise, `exercise ex problem esercizio es problema ejercicio exercício exercice aufgabe übung zadanie задача задание`},
	{Variant, `variant version row group variante versione fila gruppo traccia compito`},
	{Yes, `yes yep yeah y true ok sì si sí да vero vera vere veri v oui sim ja 是
		sí affermativa affermativo affirmative vrai verdadero verdadeiro wahr`},
	{No, `否 no nope n false falso falsa untrue wrong impossib* f non nein não нет
		negativa negativo negative faux falsch`},
	{Not, `not no non né ne nè neither nor never cannot isn't isnt aren't can't don't doesn't didn't couldn't haven't hasn't won't wasn't neanche nemmeno neppure pas ni nie nu não nao nicht kein keine
		ikke není inte niet не 不 非 没 无`},
	{Is, `is isn't isnt it's its jest este are be being remains belongs belong lies equals contains
		è é e' sono essere esserlo essendo risulta resta rimane appartiene vale contiene est es ist является принадлежит относится é 是 属`},
	{Filler, `a an also even still indeed already thus therefore hence then clearly certainly actually just only of in to the type class
		can does n lo un una uno anche pure già ancora però invece quindi dunque pertanto perciò solo di tipo classe alla della può più piccola minima smallest
		grammar grammatica gramática grammaire grammatik canonical canonica auch eine um sich классу uma une aussi donc también também 于 个 一 也`},
	{Subject, `grammar g it grammatica gramática grammaire grammatik class classe`},
	{And, `and or nor neither both sia che e ed o né ne nè et y und ni`},
	{Or, `or either otherwise maybe perhaps oppure o forse ou oder или 或`},
	{Also, `also plus too cont contd continued continuazione anche pure più inoltre también aussi auch`},
	{So, `so hence thus therefore then but however yet because since as although though while means implies
		quindi dunque pertanto perciò allora ma però bensì tuttavia perché perchè poiché poichè siccome infatti mentre pur cui
		donc mais car pero sino porque portanto logo mas also aber daher weil 所 因 而 但`},
	{Because, `because since as perché perchè poiché poichè infatti siccome`},
	{Suppose, `must deve find give compute write if iff whether when unless suppose show prove check verify decide determine say explain maybe perhaps
		se sse qualora quando affinché dire dica mostrare mostri dimostra* verifica verificare verifichi stabili* determin*
		spiegare forse cuando wenn ob assume assuming supponiamo если 试 证 假 若`},
	{Every, `every any each all ogni tutti tutte qualsiasi qualunque`},
	{Artefact, `table tables parser parsers parsing automaton automata dfa item items set sets state states collection conflict conflicts
		lookahead lookaheads one quello quella construction method algorithm analysis tree trees albero alberi árbol arbre
		tabella tabelle automa stato stati collezione conflitto conflitti metodo analizzatore tabla autómata tabela automate 分 项`},
	{Automaton, `autom* autóm* dfa afd item items itemset* collection collezione colección coleção states stati estados états 项`},
	{Table, `table tables tabella tabelle tabla tabela tableau таблица 表`},
	{Trace, `trace traccia traza simula* stack pila pile pilha riconoscimento esecuzione mosse 栈`},
	{Derivation, `deriv* dériv* ableitung rechtsableitung`},
	{Conflict, `confli* inadegua* inadequa* inadéqua* multiple multiply multipla doppia doppie doubly konflikt* clash* конфликт конфликтов конфликта 冲`},
	{None, `no none nobody nothing zero without neither free nessun nessuno nessuna niente nulla senza priva privo non not
		aucun ningún ninguno nenhum sin sem kein keine нет 无 没
		ninguna não nenhuma aucune keinen keiner ohne sans assenza assenti absence absent mancano ausencia livre libre esente`},
	{Empty, `empty vuoto vuota vacío vide leer`},
	{Handle, `handle handles maniglia manico mango asa poignée 柄
		pivote asidero manche henkel`},
	{Merge, `merg* union unione unit* unisc* unire fond* fuso fusi fuse* fusion* accorp* combin* join* collass*
		fusão fundi* funden juntan juntam unen verschm* vereinig* zusammen*`},
	{Keep, `keep keeps kept choose chose chosen pick prefer* wins resolved resolve favour favor
		tengo tiene teniamo tenere mantengo mantiene mantenere scelgo sceglie scegliamo scegliere preferisco preferisce scelta scelto vince prevale
		risolto risolve risolvo favore resta
		elige elijo elegimos escoge* escolh* mantém mantemos choisi* garde gardons privil* wähl* gewinnt gana ganha emporte priorit* preferi* prefier*`},
	{Discard, `loses perde perd pierde verliert drop* discard* remov* delet* instead rather over not scart* elimin* tolgo toglie invece anziché non`},
	{Prefix, `prefix after path prefisso dopo cammino percorso viable viabile ammissibile
		après tras después após depois préfixe prefijo prefixo präfix`},
	{Option, `the la le correct right option options corretta corrette giusta giuste opzione opzioni opción opção correcta correta bonne richtig richtige antwort`},
	{Initial, `initial start starting iniziale inicial
		startzustand anfangszustand`},
	{Except, `unchanged stay remain invariat* restano rimangono except excepting apart separat* distint* distinct tranne eccetto salvo escluso fuorché`},
	{Attached, `attached attachment photo photos image scan immagine allegato allegata allegati allegate foto`},
	{Retract, `meant edit intendevo forgot dimenticato dimenticavo anzi correggo correzione errata rettifico sbagliato sbagliata ignorare ignori wait oops correction ignore disregard scratch`},
	{Skipped, `skip skipped attempted tried answered blank unanswered todo dunno idk know don't didn't not no answer done time i do did n a na
		non so lo svolto svolta fatto fatta risposto risposta ho saltato saltata bianco in tempo ricordo nessuna boh
		ran out of for this one sorry scusi scusate spiace riuscito riuscita pas eu le temps fait nicht geschafft tiempo hecho
		cordiali distinti saluti grazie regards kind best thanks bonne soirée journée cordialement
		pas eu le temps je sais fait sé tuve tiempo não sei tive keine zeit ahnung`},
}
