(** The chance that a uniform subset of a part changes f(x), as a mean over a subcube. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Cube Library.Flips.
From Unateness Require Import Definitions.Edges Definitions.Revealing.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Local Notation toss :=
  (fun i : nat => Draw 1 (fun j => Return (if j == 1%N then Some i else None))).

Lemma always_tosses n f items c :
  always n f (gather items toss) (fun s d => subseq s items /\ d = c) c.
Proof.
elim: items => // a rest IH j _; apply: always_bind IH _ => s d [sub ->]; split=> //.
by case: (j == 1%N); [rewrite /= eqxx|apply: subseq_trans sub (subseq_cons _ _)].
Qed.

Lemma always_part_subset n f part c : uniq part ->
  always n f (coin_any_subset part) (fun s d => [/\ uniq s, {subset s <= part} & d = c]) c.
Proof.
move=> once; apply: always_check => //; apply: always_weaken (always_tosses _ _ _ _) _.
move=> s d [sub ->]; split=> //; first by rewrite (subseq_uniq sub) ?sort_uniq.
by move=> i /(mem_subseq sub); rewrite mem_sort.
Qed.

(** The mean of [h] over the points that differ from [x] only within [part]. *)
Fixpoint subcube_mean (part : seq nat) (x : point) (h : point -> R) : R :=
  if part is i :: rest then (subcube_mean rest x h + subcube_mean rest (flip x [:: i]) h) / 2
  else h x.

Lemma subcube_mean_rem (i : nat) part x h : i \in part ->
  subcube_mean part x h = subcube_mean (i :: rem i part) x h.
Proof.
elim: part x => // a rest IH x; rewrite inE eq_sym /=; case: eqP => [-> //|_ /= there].
have swap p q r s : ((p + q) / 2 + (r + s) / 2) / 2 = ((p + r) / 2 + (q + s) / 2) / 2 by lra.
by rewrite !IH //= (flipC x [:: a]) swap.
Qed.

Lemma subcube_mean_perm s t x h : perm_eq s t -> subcube_mean s x h = subcube_mean t x h.
Proof.
elim: s t x => [t x|i s IH t x same]; first by rewrite perm_sym => /perm_nilP ->.
have there : i \in t by rewrite -(perm_mem same) mem_head.
rewrite (subcube_mean_rem _ _ there) /= !(IH (rem i t)) //;
  by rewrite -(perm_cons i) (permPl same) perm_to_rem.
Qed.

Lemma mean_subcube f part x h : uniq part ->
  mean f (coin_any_subset part) (fun s => h (flip x s)) = subcube_mean part x h.
Proof.
rewrite mean_check -(sort_uniq leq) -(subcube_mean_perm _ _ (permEl (perm_sort leq part))).
elim: (sort leq part) x => [|i rest IH] x /=; first by rewrite flip_nil.
case/andP=> new once; rewrite !mean_bind /= -!IH //; congr ((_ + _) / _).
apply: (mean_ext_always (always_tosses 0 f rest 0)) => s _ [/mem_subseq sub _].
by rewrite flip_cons //; apply: contra new; apply: sub.
Qed.

Section ChangeChance.
Variable f : oracle.

Lemma change_chanceE x part : uniq part ->
  change_chance f x part = subcube_mean part x (fun z => ind (f z != f x)).
Proof. by move=> once; rewrite -(mean_subcube f) // /change_chance chance_mean. Qed.

Lemma change_chance_bounds x part : 0 <= change_chance f x part <= 1.
Proof. exact: chance_bounds. Qed.

Lemma change_chance_nil x : change_chance f x [::] = 0.
Proof. by rewrite change_chanceE //= eqxx. Qed.

Lemma subcube_mean_other part x y : uniq part -> f y != f x ->
  subcube_mean part y (fun z => ind (f z != f x)) = 1 - change_chance f y part.
Proof.
move=> once differ; rewrite -(mean_subcube f) // -chance_not -chance_mean.
by apply: chance_ext => s; case: (f (flip y s)) (f x) (f y) differ => [] [] [].
Qed.

(** With chance 1/2 the subset holds [i], and then it changes f(x) unless it changes f(x^i). *)
Lemma change_chance_edge x i part : uniq part -> i \in part -> bichromatic f x i ->
  change_chance f x part
    = (change_chance f x (rem i part) + (1 - change_chance f (flip x [:: i]) (rem i part))) / 2.
Proof.
move=> once there edge; rewrite change_chanceE // (subcube_mean_rem _ _ there) /=.
by rewrite -change_chanceE ?subcube_mean_other ?rem_uniq // eq_sym.
Qed.

Lemma change_chance_ends x i part : uniq part -> i \in part -> bichromatic f x i ->
  change_chance f x part + change_chance f (flip x [:: i]) part = 1.
Proof.
move=> once there edge; rewrite !(change_chance_edge once there) ?flipK //; first lra.
by rewrite /bichromatic flipK eq_sym.
Qed.

(** A part changes the value at a uniform point no more often than its variables do in all. *)
Lemma average_change_chance n part : uniq part ->
  average (cube n) (fun x => change_chance f x part) <= sum part (influence n f).
Proof.
elim: part => [_|i rest IH once] /=.
  by rewrite (average_ext _ change_chance_nil) average_const ?size_cube ?expn_gt0 //; lra.
have /andP [_ others] := once; pose p x := change_chance f x rest.
apply: (@Rle_trans _ (average (cube n)
    (fun x => / 2 * (p x + p (flip x [:: i])) + ind (bichromatic f x i)))).
  apply: average_mono => x; have := change_chance_bounds (flip x [:: i]) rest.
  case edge: (bichromatic f x i) => /=.
    by rewrite (change_chance_edge once (mem_head _ _) edge) /= eqxx /p; lra.
  by rewrite /p !change_chanceE //=; move/negbFE/eqP: edge => <-; lra.
rewrite average_add average_scale average_add (average_flip n [:: i] p).
rewrite -/(share _ _) -/(influence n f i); have := IH others.
by set u := average _ _; set v := sum _ _; lra.
Qed.

Lemma size_reveal x parts delta : size (reveal f x parts delta) = count (reveals f x delta) parts.
Proof.
rewrite size_filter -{3}(mkseq_nth [::] parts) count_map (iotaDl 1 0) count_map.
exact: eq_count.
Qed.
End ChangeChance.
