(** The multiplexer: its value at a point is decided by few variables, and each variable that is
    not part of the address has as many edges of one direction as of the other. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Averages Library.Bounds Library.Cube.
From Unateness Require Import Library.Flips Definitions.Edges Definitions.Multiplexers.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma address_lt a x : address a x < 2 ^ a.
Proof. by elim: a x => //= a IH x; have := IH (behead x); rewrite expnS; case: head; lia. Qed.

Lemma address_ext a x y :
  (forall k, k < a -> nth false x k = nth false y k) -> address a x = address a y.
Proof.
elim: a x y => //= a IH x y same; rewrite -!nth0 same // (IH _ (behead y)) // => k ka.
by rewrite !nth_behead same.
Qed.

Lemma selected_data a x : selected a x \in data_bits a.
Proof. by rewrite mem_iota /selected; have := address_lt a x; lia. Qed.

(** The variables that the multiplexer reads at [x]. *)
Definition read (a : nat) (x : point) : seq nat := selected a x :: iota 1 a.+1.

Section Flips.
Variables (a : nat) (x : point).
Hypothesis room : a + 1 + 2 ^ a <= size x.

Lemma selected_flip s : all (leq a.+1) s -> selected a (flip x s) = selected a x.
Proof.
move/allP=> high; congr (_ + _); apply: address_ext => k ka; rewrite nth_flip; last lia.
by case: (boolP (k.+1 \in s)) => [/high /=|_]; [lia|rewrite addbF].
Qed.

Lemma multiplexer_flip s : all (leq a.+1) s ->
  multiplexer a (flip x s) = multiplexer a x (+) (a.+1 \in s) (+) (selected a x \in s).
Proof.
move=> high; have := selected_data a x; rewrite mem_iota => range.
rewrite /multiplexer selected_flip // /bit !nth_flip; try lia.
by rewrite !prednK 1?addbACA ?addbA //; lia.
Qed.

Lemma multiplexer_unread (s : seq nat) :
  {in read a x, forall j, j \notin s} -> multiplexer a (flip x s) = multiplexer a x.
Proof.
move=> unread; have low j : 0 < j <= a.+1 -> j \notin s.
  by move=> ?; apply: unread; rewrite inE mem_iota; lia.
rewrite (@flip_ext x s (filter (leq a.+1) s)) => [|j]; last first.
  by rewrite mem_filter; have := low j; case: (j \in s); lia.
rewrite multiplexer_flip ?filter_all // !mem_filter (negbTE (unread _ (mem_head _ _))).
by rewrite (negbTE (low a.+1 _)) ?andbF ?addbF /=.
Qed.

Lemma multiplexer_edge i : a < i ->
  bichromatic (multiplexer a) x i = (a.+1 == i) (+) (selected a x == i).
Proof.
move=> high; rewrite /bichromatic multiplexer_flip /= ?high // !inE -addbA.
by case: (multiplexer a x); case: (_ (+) (_ == _)).
Qed.
End Flips.

Local Open Scope R_scope.

Lemma count_address a n v : (a <= n)%N -> (v < 2 ^ a)%N ->
  sum (cube n) (fun x => ind (address a x == v)) * 2 ^ a = 2 ^ n.
Proof.
elim: a n v => [n [] // _ _|a IH [//|n] v room small].
  by rewrite /= sum_const size_cube INR_exp2; lra.
have half (b : bool) : sum (cube n) (fun x => ind (address a.+1 (b :: x) == v))
    = ind (b == odd v) * sum (cube n) (fun x => ind (address a x == v./2)).
  by rewrite -sum_scale; apply: sum_ext => x; rewrite -ind_and /=; congr ind; case: b; lia.
rewrite [cube _]/= sum_cat !sum_map !half /= -(IH n v./2) //; last first.
  by move: small; rewrite expnS; lia.
by case: (odd v) => /=; ring.
Qed.

Section Influence.
Variables (n a : nat).
Hypothesis room : (a + 1 + 2 ^ a <= n)%N.

Lemma influence_data i : i \in data_bits a -> influence n (multiplexer a) i = 1 / 2 ^ a.
Proof.
rewrite mem_iota => range; rewrite /influence /share.
have counted : sum (cube n) (fun x => ind (address a x == i - a.+2)%N) * 2 ^ a = 2 ^ n.
  by apply: count_address; lia.
rewrite (@average_ext_in (eq_of (seq bool)) _ _ (fun x => ind (address a x == i - a.+2)%N)).
  rewrite /average size_cube INR_exp2; have := pow2_gt0 n; rewrite -counted.
  by have := pow2_gt0 a; move: (sum _ _) (2 ^ a) => u v ? ?; field; nra.
by move=> x /mem_cube xn; rewrite multiplexer_edge ?xn // /selected; [congr ind|]; lia.
Qed.

Lemma influence_sign : influence n (multiplexer a) a.+1 = 1.
Proof.
rewrite -[RHS](@average_const _ (cube n)) ?size_cube ?expn_gt0 //.
apply: (@average_ext_in (eq_of (seq bool))) => x /mem_cube xn.
by rewrite multiplexer_edge ?xn // eqxx /selected (_ : (_ == _) = false) //; lia.
Qed.

Lemma total_influence_multiplexer : total_influence n (multiplexer a) <= INR a.+2.
Proof.
rewrite /total_influence -(average_sum _ _ (fun x i => ind (bichromatic (multiplexer a) x i))).
apply: (@average_le_const (eq_of (seq bool))) => [|x /mem_cube xn].
  by rewrite size_cube expn_gt0.
rewrite sum_count -size_filter; apply/le_INR/leP.
rewrite (_ : a.+2 = size (read a x)); last by rewrite /= size_iota.
apply: uniq_leq_size (filter_uniq _ (variables_uniq n)) _ => i.
rewrite mem_filter => /andP [+ _]; apply: contraR => unread.
by rewrite multiplexer_unread ?xn // => j there; rewrite inE; apply: contraNneq unread => <-.
Qed.
End Influence.

(** If some flip that spares [i] always negates [f], it swaps the two directions along [i]. *)
Lemma balanced_edges n f s i : i \in variables n -> i \notin s ->
  (forall x, size x = n -> f (flip x s) = ~~ f x) ->
  forall d, share (cube n) (fun x => directed f d x i) = influence n f i / 2.
Proof.
rewrite mem_variables => range spared negates.
have swap : share (cube n) (fun x => directed f MONOTONE x i)
    = share (cube n) (fun x => directed f ANTI_MONOTONE x i).
  rewrite /share -(average_flip n s); apply: (@average_ext_in (eq_of (seq bool))).
  move=> x /mem_cube xn; rewrite /directed /bichromatic /has_sign flipC !negates ?size_flip //.
  rewrite /bit nth_flip ?prednK ?(negbTE spared); try lia.
  by case: (f x); case: (f _); case: nth.
have : influence n f i = share (cube n) (fun x => directed f MONOTONE x i)
    + share (cube n) (fun x => directed f ANTI_MONOTONE x i).
  rewrite /share -average_add; apply: average_ext => x; rewrite /directed /=.
  by case: bichromatic; case: (_ == _) => /=; lra.
by move=> + []; lra.
Qed.

Lemma multiplexer_balanced n a i d : (a + 1 + 2 ^ a <= n)%N -> i \in a.+1 :: data_bits a ->
  share (cube n) (fun x => directed (multiplexer a) d x i) = influence n (multiplexer a) i / 2.
Proof.
move=> room; rewrite inE mem_iota => /orP [/eqP ->|range].
- have spared : a.+1 \notin data_bits a by rewrite mem_iota ltnn.
  apply: (balanced_edges _ spared) => [|x xn]; first by rewrite mem_variables; lia.
  rewrite multiplexer_flip ?xn ?selected_data ?(negbTE spared) ?addbF ?addbT //.
  by apply/allP => j; rewrite mem_iota /=; lia.
- apply: (@balanced_edges _ _ [:: a.+1]) => [||x xn]; rewrite ?mem_variables ?inE; try lia.
  rewrite multiplexer_flip ?xn /= ?leqnn // !inE eqxx addbT /selected.
  by rewrite (_ : (_ == _) = false) ?addbF //; lia.
Qed.
