(** The functions on which Lemmas 7.2, 7.3 and 7.9 fail as printed, at every n. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Always Library.Sums Library.Averages Library.Mean.
From Unateness Require Import Library.Chance Library.Cube Library.Flips Library.Numbers.
From Unateness Require Import Library.Bounds Library.Growth Library.Repetition.
From Unateness Require Import Generated.Counts Generated.FindRevealing.
From Unateness Require Import Definitions.Edges Definitions.Revealing.
From Unateness Require Import Definitions.FindingEdges HighInfluence.ChangeChance.
From Unateness Require Import HighInfluence.Votes.
From Unateness Require Import HighInfluence.GetRevealingEdges HighInfluence.CheckRevealing.
From Unateness Require Import HighInfluence.Rounds HighInfluence.Examples.
From Unateness Require Import Printed.HighInfluence.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

(** f = x_2 and T = ({2}): Reveal holds the index 1, and Q only the variable 2. *)
Lemma index_not_found n C : (1 < n)%N -> exists f x parts delta,
  [/\ size x = n, are_parts n parts, 0 < delta <= 1 &
      chance f (get_revealing_edges n x parts delta (paper C))
        (fun found => all (mem (revealed_variables found)) (reveal f x parts delta)) = 0].
Proof.
move=> n2; pose f x := bit x 2; pose x := nseq n false; have xn : size x = n := size_nseq n false.
have valid : are_parts n [:: [:: 2%N]].
  by apply: (@are_parts_given _ [:: 2%N]) => // i; rewrite inE mem_variables => /eqP ->.
have half : 0 < 1 / 2 <= 1 by lra.
exists f, x, [:: [:: 2%N]], (1 / 2); split=> //.
apply: (chance_never (get_revealing_edges_runs f C n2 xn valid half 0)).
move=> found _ [/truly_revealed_inside inside _ _]; rewrite /reveal /= ifT.
  by rewrite /= andbT; apply/negP => /inside.
apply/at_leastP; rewrite change_chanceE //= /f /bit nth_flip ?xn // nth_nseq if_same /=; lra.
Qed.

Lemma vote_unanimous f try N k : (k <= N)%N -> chance f try id ^ N <= chance f (vote N k try) id.
Proof.
rewrite chance_vote -{1 2}(size_iota 0 N); elim: (iota 0 N) k => [[]|a rest IH k small] //=.
  by move=> _; lra.
rewrite -/(trials (a :: rest) (fun=> try)) [X in _ <= X]chance_mean mean_trials_cons.
rewrite {1}chance_mean -mean_scale_r; apply: mean_le => -[]; rewrite -chance_mean [ind _]/=.
  by rewrite Rmult_1_l; apply: Rle_trans (IH k.-1 _) (chance_le _ _ _); case: (k) small.
by rewrite Rmult_0_l; apply: (proj1 (chance_bounds _ _ _)).
Qed.

(** f = x_1 /\ x_2 at 0, with T = ({1, 2}) and delta = 1. The part changes f with chance 1/4 only,
    but it passes a round with some chance, and gamma is smaller still. *)
Lemma false_accept n C : (1 < n)%N -> exists f x parts gamma delta,
  [/\ size x = n, are_parts n parts, 0 < gamma <= 1 /\ 0 < delta <= 1,
      ~~ is_revealing f x parts (gamma / 2) (delta / 2) &
      chance f (check_revealing n x parts gamma delta (paper C)) negb
        <= exp (- (log2 (INR n) ^ 2 / 36))].
Proof.
move=> n2; pose f x := bit x 1 && bit x 2; pose x := nseq n false; set T := _ ^ 2.
have xn : size x = n := size_nseq n false; have T0 : 0 <= T by apply: pow2_ge_0.
pose gamma := (1 / 4) ^ (ceil (T / 1)).+1; have valid := one_part n2.
have gamma01 : 0 < gamma <= 1.
  by split; [apply: pow_lt|apply: (@pow_geq _ 0)] => //; lra.
have quarter : change_chance f x (variables 2) = 1 / 4.
  rewrite change_chanceE //= /f /bit !nth_flip ?size_flip ?xn ?(ltnW n2) // !nth_nseq !if_same /=.
  by lra.
exists f, x, [:: variables 2], gamma, 1; split=> //; first by split=> //; lra.
  by rewrite one_part_revealing; [apply/at_leastP; rewrite quarter|]; lra.
rewrite (chance_not f _ id) chance_check_revealing; apply: vote_passes => //.
have passes : gamma <= chance f (one_index n f x [:: variables 2] 1) id.
  rewrite (chance_one_index _ _ _ valid); apply: average_ge_const => // part /[!inE] /eqP ->.
  apply: Rle_trans (vote_unanimous _ _ _); last by apply: ceil_mono; rewrite -/T; lra.
  by rewrite chance_changes quarter; apply: pow_geq => //; lra.
have := tries_bounds n gamma01; rewrite -/T; have := pos_INR (ceil (T / gamma)).
by move: passes T0; clear; nra.
Qed.

(** f = x_1 and S = {1}: no power of 2 is less than |S|. *)
Lemma no_round n C : (1 < n)%N -> exists f i, [/\ i \in variables n, 1 <= influence n f i &
  chance f (find_revealing n [:: i] 1 1 (paper C) NO_REPAIRS) (fun result => ~~ result) = 1].
Proof.
move=> n2; have n0 := ltnW n2; exists (bit^~ 1%N), 1%N; split; first by rewrite mem_variables.
  apply: average_ge_const; first by rewrite size_cube expn_gt0.
  by move=> x /mem_cube xn; rewrite /bichromatic /bit nth_flip ?xn //; case: nth => /=; lra.
by rewrite find_revealing_rounds //; split=> //; [apply: (first_variables n0)|lra].
Qed.

(** * The print asks for probability 1 - 1/n at least, and these inputs give less than 1/2. *)

Lemma half_le n : (1 < n)%N -> 1 / 2 <= 1 - 1 / INR n ^ 1.
Proof. by move/INR_ge2=> n2; have := @div_le 1 (INR n ^ 1) (1 / 2); lra. Qed.

Lemma lemma_7_2_false : ~ lemma_7_2.
Proof.
move=> [K [j [_ /(_ 1%N) [N claim]]]]; have [n Nn [n2 _]] := large_beyond N.
have [f [x [parts [delta [xn valid d01 never]]]]] := index_not_found 1 n2.
have [_ [_]] := claim n f x parts delta Nn xn valid d01.
by move/(Rle_trans _ _ _ (half_le n2)) /Rle_trans /(_ (Req_le _ _ never)); lra.
Qed.

Lemma lemma_7_3_false : ~ lemma_7_3.
Proof.
move=> [K [j [_ /(_ 1%N) [N claim]]]]; have [n Nn [n2 large]] := large_beyond N.
have [f [x [parts [gamma [delta [xn valid [g01 d01] no rare]]]]]] := false_accept 1 n2.
have [_ [_ /(_ no) /Rle_trans /(_ rare)]] := claim n f x parts gamma delta Nn xn valid g01 d01.
have : exp (- (log2 (INR n) ^ 2 / 36)) <= 1 / 2 ^ 2.
  by apply: exp_neg_pow2; rewrite INR_2; clear -large; nra.
by have := half_le n2; lra.
Qed.

Lemma lemma_7_9_false : ~ lemma_7_9.
Proof.
move=> [K [j [_ /(_ 1%N) [N claim]]]]; have [n Nn [n2 _]] := large_beyond N.
have [f [i [real high]]] := no_round 1 n2; rewrite (chance_not f _ isSome).
have [|_ /(_ [:: i]) often] := claim n f [:: i] 1%N 1 Nn.
  by split=> // [_ /[!inE] /eqP ->|] //; lra.
have /often : hidden_set n f [:: i] [:: i] 1 1 by split=> // _ /[!inE] /eqP ->.
by have := half_le n2; move: (chance _ _ _) => p; lra.
Qed.
