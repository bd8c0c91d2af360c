(** Lemma 2.1: BinarySearch keeps an interval whose ends differ. *)
From Unateness Require Import Prelude Library.Always Library.Cube Generated.BinarySearch.
From Unateness Require Import Definitions.Edges Definitions.Searches.
From mathcomp Require Import zify.
Set Implicit Arguments. Unset Strict Implicit.

Lemma halves l r e : 1 < r - l -> r - l <= 2 ^ e -> let m := ceil_div (l + r) 2 in
  [/\ l < m < r, 0 < e, m - l <= 2 ^ e.-1 & r - m <= 2 ^ e.-1].
Proof.
rewrite /ceil_div; case: e => [|e]; first by rewrite expn0; lia.
by rewrite expnS /=; move: (2 ^ e) => w ? ?; split; lia.
Qed.

Lemma lemma_2_1_proof n f x order c : size x = n -> are_variables n order ->
  always n f (binary_search n x order)
    (fun r d => search_result n f x order r /\ d <= c + 2 + up_log 2 (size order)) c.
Proof.
move=> xn valid; rewrite /binary_search xn eqxx valid /= leqnn /= take0 take_size.
rewrite !size_flip flip_nil eq_bits; do 2!split=> //.
case: eqP => [same|/eqP differ]; first by split; rewrite // addn2 leq_addr.
pose at_ k := f (flip x (take k order)).
(* The ends of the interval differ, and each query halves its width. *)
pose I fuel (s : nat * nat) d := let: (l, r) := s in
  [/\ l < r <= size order, r - l < fuel, at_ l = f x, at_ r != f x &
      exists2 e, r - l <= 2 ^ e & d + e = c + 2 + up_log 2 (size order)].
apply: (always_while (I := I) (fuel := (size order).+1)) => [|[l r] d []|fuel [l r] d] //.
  rewrite /I /at_ take0 take_size flip_nil eq_sym subn0 leqnn; split=> //.
    by case: (order) differ; rewrite // flip_nil eqxx.
  by exists (up_log 2 (size order)); [apply: up_logP|rewrite addn2].
case=> /andP [lr rm] enough left right [e width spent]; rewrite (ltnW lr) /=; case: ltnP => wide.
- case: (halves wide width); move: (ceil_div _ _) => m /andP [lm mr] e0 low high.
  have inside := leq_trans (ltnW mr) rm; rewrite inside /= size_flip eq_bits -/(at_ m).
  rewrite -(prednK e0) -addSnnS in spent; split=> //.
  case: eqP => [?|/eqP ?] /=; split; rewrite ?lm ?mr //; try by exists e.-1.
    exact: leq_trans (ltn_sub2l lr lm) enough.
  exact: leq_trans (ltn_sub2r lr mr) enough.
- have rE : r = l.+1 by clear -lr wide; lia.
  rewrite rE subn1 /= in rm right *; rewrite rm (ltnW rm) /=.
  split; last by rewrite -spent leq_addr.
  have new : nth 0 order l \notin take l order.
    case/andP: valid => _ /(take_uniq l.+1).
    by rewrite (take_nth 0) // rcons_uniq => /andP [].
  have found : bichromatic f (flip x (take l order)) (nth 0 order l).
    by rewrite /bichromatic -flip_rcons // -take_nth // -/(at_ l) left eq_sym.
  split=> //; last by exists l.
  apply: contraTneq found => ->.
  by rewrite /bichromatic -xn -(size_flip x (take l order)) flip_placeholder eqxx.
Qed.
