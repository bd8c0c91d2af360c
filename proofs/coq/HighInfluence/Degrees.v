(** Counting the edges of G_0 between two sets of points, from either side. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Definitions.Edges Definitions.Graphs.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma INR_big T (s : seq T) (g : T -> nat) : INR (\sum_(a <- s) g a) = sum s (fun a => INR (g a)).
Proof. by elim: s => [|a s IH]; rewrite ?big_nil // big_cons plus_INR IH. Qed.

Lemma big_flip n s (g : point -> nat) :
  \sum_(x <- cube n) g (flip x s) = \sum_(x <- cube n) g x.
Proof. by apply: INR_eq; rewrite !INR_big (sum_flip n s (fun x => INR (g x))). Qed.

Lemma leq_big_cube n (g h : point -> nat) : (forall x, size x = n -> g x <= h x) ->
  \sum_(x <- cube n) g x <= \sum_(x <- cube n) h x.
Proof.
move=> gh; rewrite big_seq [X in _ <= X]big_seq.
by apply: leq_sum => x /mem_cube /gh.
Qed.

Lemma count_big T (P : pred T) s : count P s = \sum_(a <- s) P a.
Proof. by elim: s => [|a s IH]; rewrite ?big_nil // big_cons -IH. Qed.

Section Degrees.
Variables (n : nat) (f : oracle) (hidden : seq nat).
Notation E := (influence_graph f hidden).

Lemma influence_graph_flip x i : E (flip x [:: i]) i = E x i.
Proof. by rewrite /influence_graph flipK eq_sym. Qed.

Lemma mem_directions Y x i : i \in directions n E Y x ->
  [/\ f x != f (flip x [:: i]), i \in hidden, i \in variables n & Y (flip x [:: i])].
Proof. by rewrite mem_filter => /andP [/andP [/andP []]]. Qed.

Lemma directions_uniq Y x : uniq (directions n E Y x).
Proof. exact/filter_uniq/variables_uniq. Qed.

Lemma degree_le_hidden Y x : degree n E Y x <= size hidden.
Proof. by apply: uniq_leq_size (directions_uniq Y x) _ => i /mem_directions []. Qed.

Lemma degree_sub (Y Z : pred point) x :
  (forall y, f x != f y -> Y y -> Z y) -> degree n E Y x <= degree n E Z x.
Proof.
move=> YZ; rewrite /degree !size_filter; apply: sub_count => i /andP [edge Yy].
by rewrite edge YZ //; case/andP: edge.
Qed.

Lemma degree_split (Y P : pred point) x :
  degree n E Y x = degree n E (fun y => Y y && P y) x + degree n E (fun y => Y y && ~~ P y) x.
Proof.
rewrite /degree !size_filter !count_big -big_split; apply: eq_bigr => i _ /=.
by case: (E x i) (Y _) (P _) => [] [] [].
Qed.

(** The edges from [X] to [Y]. *)
Definition crossing (X Y : pred point) : nat := \sum_(x <- cube n) X x * degree n E Y x.

Lemma crossingC X Y : crossing X Y = crossing Y X.
Proof.
have by_variable (A B : pred point) : crossing A B =
    \sum_(i <- variables n) \sum_(x <- cube n) A x * (E x i && B (flip x [:: i])).
  rewrite exchange_big; apply: eq_bigr => x _.
  by rewrite /degree size_filter count_big big_distrr.
rewrite !by_variable; apply: eq_bigr => i _; rewrite -(big_flip n [:: i]).
apply: eq_bigr => x _; rewrite influence_graph_flip flipK.
by case: (E x i) (X _) (Y _) => [] [] [].
Qed.

Lemma crossing_le (X Y : pred point) k : (forall x, size x = n -> X x -> degree n E Y x <= k) ->
  crossing X Y <= k * count X (cube n).
Proof.
move=> small; rewrite count_big big_distrr; apply: leq_big_cube => x /small /=.
by case: (X x) => // /(_ isT); lia.
Qed.

Lemma crossing_ge (X Y : pred point) k : (forall x, size x = n -> X x -> k <= degree n E Y x) ->
  k * count X (cube n) <= crossing X Y.
Proof.
move=> large; rewrite count_big big_distrr; apply: leq_big_cube => x /large /=.
by case: (X x) => [/(_ isT)|]; lia.
Qed.

Lemma crossing_split (X Y P : pred point) :
  crossing X Y = crossing (fun x => X x && P x) Y + crossing (fun x => X x && ~~ P x) Y.
Proof.
by rewrite -big_split; apply: eq_bigr => x _ /=; case: (X x) (P x) => [] [] /=; lia.
Qed.

(** The side of degree at least d is at most twice the other, so it is at most 2/3 of the cube. *)
Lemma good_side_small b d X Y : good_graph n f E b d X Y -> 3 * count X (cube n) <= 2 * 2 ^ n.
Proof.
case=> d0 left right.
have : d * count X (cube n) <= d * (2 * count Y (cube n)).
  apply: leq_trans (crossing_ge (Y := Y) _) _ => [x xn /(left x xn) [_ /andP []] //|].
  by rewrite crossingC mulnA (mulnC d); apply: crossing_le => y yn /(right y yn) [].
have : count X (cube n) + count Y (cube n) <= 2 ^ n.
  rewrite -size_cube -sum1_size !count_big -big_split; apply: leq_big_cube => x xn /=.
  case: (X x) (Y x) (left x xn) (right x xn) => [] [] // [] // -> _ [] //; by case: (b).
by rewrite leq_pmul2l //; lia.
Qed.

(** Each variable of H has 2^n Inf_f[i] ends of edges. *)
Lemma crossing_all alpha : uniq hidden -> {subset hidden <= variables n} ->
  (forall i, i \in hidden -> alpha <= influence n f i)%R ->
  (alpha * INR (size hidden) * INR (2 ^ n) <= INR (crossing xpredT xpredT))%R.
Proof.
move=> once sub high.
have -> : crossing xpredT xpredT = \sum_(i <- hidden) \sum_(x <- cube n) bichromatic f x i.
  rewrite exchange_big; apply: eq_bigr => x _; rewrite mul1n -count_big -size_filter.
  apply/perm_size/uniq_perm; rewrite ?directions_uniq ?filter_uniq // => i.
  rewrite !mem_filter /influence_graph andbT -andbA; congr andb.
  by case there: (i \in hidden); rewrite //= sub.
elim: (hidden) high => [|i s IH] high; first by rewrite big_nil /= INR_0; lra.
rewrite big_cons plus_INR [size _]/= S_INR INR_big.
have := IH (fun j js => high j (mem_behead (s := i :: s) js)).
rewrite (@sum_ext _ _ _ (fun x => ind (bichromatic f x i))) => [|x]; last by case: bichromatic.
rewrite sum_average size_cube; have := high i (mem_head _ _); have := pos_INR (2 ^ n).
by rewrite /influence /share; nra.
Qed.
End Degrees.
