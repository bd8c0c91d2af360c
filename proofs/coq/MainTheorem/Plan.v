(** The tester's generators as lists: which guesses, cases and attempts it goes through. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Generated.Counts Generated.Tester.
From Unateness.Library Require Import Sums Numbers Bounds Monomials.
From Unateness Require Import Definitions.StrongEdges Definitions.Cases.
From Unateness Require Import Definitions.Case1Setting Case1.Parameters.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition guess_tuple (g : guess) := (guess_s g, guess_t g, guess_h g, guess_ell g).
Lemma guess_tupleK : cancel guess_tuple (fun '(s, t, h, ell) => Guess s t h ell).
Proof. by case. Qed.
Canonical guess_eqType := eq_type guess (inj_eqAxiom (can_inj guess_tupleK)).

Canonical string_eqType := eq_type String.string String.eqb_spec.

Definition attempt_tuple (a : attempt) := (attempt_case a, attempt_guess a, attempt_mirrored a).
Lemma attempt_tupleK : cancel attempt_tuple (fun '(case, g, mirrored) => Attempt case g mirrored).
Proof. by case. Qed.
Canonical attempt_eqType := eq_type attempt (inj_eqAxiom (can_inj attempt_tupleK)).

(** [flat items F] puts the lists [F a] one after another. *)
Definition flat {A B} (items : seq A) (F : A -> seq B) : seq B := flatten (map F items).

Lemma flatP (A B : eqType) (items : seq A) (F : A -> seq B) b :
  reflect (exists2 a, a \in items & b \in F a) (b \in flat items F).
Proof. exact: flatten_mapP. Qed.

Lemma size_flat A B (items : seq A) (F : A -> seq B) j k :
  (size items <= j)%N -> (forall a, size (F a) <= k)%N -> (size (flat items F) <= j * k)%N.
Proof.
move=> few each; apply: leq_trans (leq_mul few (leqnn k)); rewrite /flat.
by elim: (items) => //= a rest IH; rewrite size_cat mulSn leq_add.
Qed.

Lemma for_yield (A : eqType) B V (F : A -> seq B) items s body (after : seq B -> program V) :
  (forall a s, a \in items -> body a s = Return (Next (s ++ F a))) ->
  for_each items s body after = after (s ++ flat items F).
Proof.
elim: items s => /= [|a rest IH] s turn; first by rewrite cats0.
rewrite turn ?mem_head //= IH -?catA // => b t there.
by apply: turn; rewrite inE there orbT.
Qed.

Lemma gather_filter A (P : pred A) items :
  gather items (fun a => if P a then Return (Some a) else Return None) = Return (filter P items).
Proof. by elim: items => //= a rest ->; case: (P a). Qed.

(** The guesses that Lemma 4.9 can give, with s ≥ t and with [C] for the inverse of its constant. *)
Definition admitted (n : nat) (eps C : R) (g : guess) : Prop :=
  let most := capital_lambda n eps in
  [/\ (0 < guess_t g <= guess_s g)%N, (guess_s g <= most)%N,
      (guess_s g < guess_h g <= 3 * most)%N, (2 ^ guess_ell g <= n)%N
    & 2 ^ guess_h g <= C * 2 ^ guess_ell g * INR most ^ 11 / eps ^ 2].

Lemma admitted_is_guess n eps C g : admitted n eps C g -> is_guess n g.
Proof. by case=> ? ? ? ? _; apply/and4P; split=> //; lia. Qed.

Section Plan.
Variables (n : nat) (eps C : R) (switches : repairs).
Hypotheses (n2 : (1 < n)%N) (range : 0 < eps <= 1) (C1 : 1 <= C).

Let most := capital_lambda n eps.
Let C0 : 0 < C. Proof. lra. Qed.

(** * Guesses *)

Let greatest ell := tester_GREATEST_TWO_H (paper C) n eps (2 ^ ell).
Let top ell := minn (3 * most) (bit_length (floor (greatest ell)) - 1).
Let least := if SINGLE_VARIABLE switches then 0%N else 1%N.

Definition guess_list : seq guess :=
  flat (iota least (bit_length n - least)) (fun ell =>
  flat (iota 1 most) (fun s =>
  flat [seq t <- iota 1 most | (t <= s)%N] (fun t =>
  flat (iota (s + 1) (top ell + 1 - (s + 1))) (fun h => [:: Guess s t h ell])))).

Lemma greatestE ell : greatest ell = C * 2 ^ ell * INR most ^ 11 / eps ^ 2.
Proof. by congr (_ / _); rewrite /most; ring. Qed.

Lemma greatest_ge1 ell : 1 <= greatest ell.
Proof.
rewrite greatestE /most; move: C1 (pow2_ge1 ell) (lambda_ge2 n2 range) (proj2 range); by_logs.
Qed.

Lemma weight_le h ell : (h < bit_length (floor (greatest ell)))%N <-> 2 ^ h <= greatest ell.
Proof.
rewrite bit_length_gt -INR_exp2; split=> [/INR_leq|/leq_floor //].
by have := @floor_bounds (greatest ell); have := greatest_ge1 ell; lra.
Qed.

Lemma guessesE : guesses n eps (paper C) switches = Return guess_list.
Proof.
rewrite /guesses n2 (ltnW n2) addnK; case: is_shareP => // _.
cbn [check andb profile_spread paper isSome spread bind negb].
apply: for_yield => ell before _; rewrite -/(greatest ell).
have one := greatest_ge1 ell; case: at_leastP => [_|]; last lra.
rewrite (proj2 (weight_le 0 ell)) //; apply: for_yield => s {}before _.
by rewrite gather_filter; apply: for_yield => t {}before _; apply: for_yield => h {}before _;
  rewrite cats1.
Qed.

Lemma mem_guess_list g : g \in guess_list <-> admitted n eps C g /\ (least <= guess_ell g)%N.
Proof.
rewrite /admitted -/most; split.
  case/flatP=> ell + /flatP [s + /flatP [t + /flatP [h + /[!inE] /eqP ->]]].
  rewrite mem_filter !mem_iota /top; cbn [guess_s guess_t guess_h guess_ell] => ? ? ? ?.
  by rewrite -greatestE -bit_length_gt; split; first split; try apply/weight_le; lia.
case: g => s t h ell; cbn [guess_s guess_t guess_h guess_ell].
rewrite -greatestE -bit_length_gt => -[[? ? ? ? /weight_le ?] ?].
apply/flatP; exists ell; first by rewrite mem_iota; lia.
apply/flatP; exists s; first by rewrite mem_iota; lia.
apply/flatP; exists t; first by rewrite mem_filter mem_iota; lia.
by apply/flatP; exists h; rewrite ?mem_head // mem_iota /top; lia.
Qed.

Lemma bit_length_le : (bit_length n <= most)%N.
Proof.
rewrite leqNgt bit_length_gt; apply/negP => /log2_ge.
by have := lambda_ge_log n2 range; have := log2_ge1 n2; rewrite -/most; lra.
Qed.

Lemma size_guess_list : (size guess_list <= most * (most * (most * (3 * most * 1))))%N.
Proof.
apply: size_flat => [|ell]; first by rewrite size_iota; have := bit_length_le; lia.
apply: size_flat => [|s]; first by rewrite size_iota.
apply: size_flat => [|t]; first by rewrite size_filter (leq_trans (count_size _ _)) ?size_iota.
by apply: size_flat; rewrite // size_iota /top; lia.
Qed.

(** * Cases *)

Definition may_be_low (g : guess) :=
  at_least (influence_bound n eps g) (2 * 2 ^ guess_s g / 2 ^ guess_h g).

Definition case_list (g : guess) : seq String.string :=
  let ratio := 2 ^ guess_ell g / 2 ^ guess_t g in
  let large := at_least ratio (cbrt (INR n) ^ 2) in
  nseq (large && may_be_low g) (if first_subcase n g then "1.1" else "1.2")%string
    ++ nseq large "2"%string ++ nseq (at_least (cbrt (INR n) ^ 2) ratio) "3"%string.

Hypothesis C_small : C <= 4 * INR most ^ 2.

Lemma admitted_case_1 g : admitted n eps C g -> large_bucket n g -> may_be_low g ->
  case_1_guess n eps C g.
Proof.
move=> ok large /at_leastP low; have valid := admitted_is_guess ok; case: ok => _ _ _ _ weight.
split=> //; last exact: m_exists C_small weight low.
by apply: Rle_trans low; by_logs.
Qed.

Lemma casesE g : admitted n eps C g -> cases n eps g (paper C) = Return (case_list g).
Proof.
move=> ok; rewrite /cases /case_list n2 (admitted_is_guess ok); case: is_shareP => // _.
rewrite INR_exp INR_mul INR_2 INR_exp2; set ratio := 2 ^ guess_ell g / _.
have -> : at_least (ratio ^ 3) (INR n ^ 2) = at_least ratio (cbrt (INR n) ^ 2).
  by apply/at_leastP/at_leastP; rewrite /ratio; by_logs.
have -> : at_least (INR n ^ 2) (ratio ^ 3) = at_least (cbrt (INR n) ^ 2) ratio.
  by apply/at_leastP/at_leastP; rewrite /ratio; by_logs.
have -> : case_2_INFLUENCE (paper C) n eps g = influence_bound n eps g.
  by congr (_ / _); apply: Rmult_comm.
have -> : tester_LEAST_M (paper C) n eps g = cbrt (INR n) * log2 (INR n) ^ 2 / 2 ^ guess_t g.
  by congr (_ / _); apply: Rmult_comm.
rewrite -/(may_be_low g); case: (at_leastP ratio) => [large|_]; last by case: at_least.
case low: (may_be_low g); last by case: at_least.
by rewrite preprocessed_sizeE //; [case: (at_least _ ratio)|case: (admitted_case_1 ok large low)].
Qed.

(** * Attempts *)

Definition attempt_list : seq attempt :=
  flat guess_list (fun g => flat (case_list g) (fun case =>
    Attempt case g false :: nseq (guess_s g != guess_t g) (Attempt case g true))).

Lemma attemptsE : attempts n eps (paper C) switches = Return attempt_list.
Proof.
rewrite /attempts guessesE; apply: for_yield => g before /mem_guess_list [ok _].
rewrite casesE //; apply: for_yield => case {}before _.
by case: ifP => _; rewrite -!cats1 -?catA.
Qed.

Lemma mem_attempt_list case g mirrored : (Attempt case g mirrored \in attempt_list)
  = [&& g \in guess_list, case \in case_list g & mirrored ==> (guess_s g != guess_t g)].
Proof.
apply/flatP/and3P => [[g' ? /flatP [case' ?]]|[? ? differ]].
  by rewrite inE mem_nseq lt0b => /orP [|/andP [?]] /eqP [-> -> ->].
exists g => //; apply/flatP; exists case => //; rewrite inE mem_nseq lt0b.
by case: mirrored differ => [/= ->|_]; rewrite eqxx ?orbT.
Qed.

Lemma size_attempt_list : INR (size attempt_list) <= 18 * INR most ^ 4.
Proof.
have /INR_leq : (size attempt_list <= most * (most * (most * (3 * most * 1))) * (3 * 2))%N.
  apply: size_flat size_guess_list _ => g; apply: size_flat => [|case]; last by case: (_ != _).
  by rewrite !size_cat !size_nseq; lia.
by move: (size _) (most) => k m; rewrite !INR_mul !S_INR INR_0; lra.
Qed.
End Plan.
