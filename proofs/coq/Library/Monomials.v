(** Inequalities between products of powers of positive numbers are linear in the logarithms.

    [by_logs] proves a goal [a1 <= b1 -> ... -> a <= b] whose sides are made with [*], [/], [^],
    [sqrt] and [cbrt]. Any other term must be positive by an assumption or by the hints
    [positive]. Numerals may have the prime factors 2, 3 and 5. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Library.Sums Library.Numbers Library.Bounds.
Set Implicit Arguments. Unset Strict Implicit.
Local Open Scope R_scope.

Definition has_log (x l : R) : Prop := 0 < x /\ log2 x = l.

Lemma has_log_atom x : 0 < x -> has_log x (log2 x). Proof. by []. Qed.

Lemma has_log_1 : has_log 1 0. Proof. by split; [lra|exact: log2_1]. Qed.

Lemma has_log_2 : has_log 2 1. Proof. by split; [lra|exact: log2_2]. Qed.

Lemma has_log_mul x y a b : has_log x a -> has_log y b -> has_log (x * y) (a + b).
Proof. by case=> ? <- [? <-]; split; [exact: Rmult_lt_0_compat|exact: log2_mul]. Qed.

Lemma has_log_div x y a b : has_log x a -> has_log y b -> has_log (x / y) (a - b).
Proof. by case=> ? <- [? <-]; split; [exact: div_gt0|exact: log2_div]. Qed.

Lemma has_log_pow k z x a : Z.of_nat k = z -> has_log x a -> has_log (x ^ k) (IZR z * a).
Proof. by move=> <- [? <-]; split; [exact: pow_lt|rewrite log2_pow // INR_IZR_INZ]. Qed.

Lemma has_log_sqrt x a : has_log x a -> has_log (sqrt x) (a / 2).
Proof. by case=> ? <-; split; [exact: sqrt_lt_R0|exact: log2_sqrt]. Qed.

Lemma has_log_cbrt x a : has_log x a -> has_log (cbrt x) (a / 3).
Proof. by case=> ? <-; split; [exact: cbrt_gt0|exact: log2_cbrt]. Qed.

Lemma has_log_numeral z p q a b :
  (p * q)%Z = z -> has_log (IZR p) a -> has_log (IZR q) b -> has_log (IZR z) (a + b).
Proof. by move=> <-; rewrite mult_IZR; apply: has_log_mul. Qed.

Lemma has_log_3 : has_log 3 (log2 3). Proof. by split; lra. Qed.

Lemma has_log_5 : has_log 5 (log2 5). Proof. by split; lra. Qed.

Lemma logs_le x y a b : has_log x a -> has_log y b -> x <= y -> a <= b.
Proof. by case=> ? <- [? <-]; apply: log2_le. Qed.

Lemma le_of_logs x y a b : has_log x a -> has_log y b -> a <= b -> x <= y.
Proof. by case=> ? <- [? <-]; apply: le_of_log2. Qed.

Lemma small_logs : 3 / 2 <= log2 3 <= 5 / 3 /\ 2 <= log2 5 <= 7 / 3.
Proof.
have powers x a j k : has_log x a -> 2 ^ j <= x ^ k -> INR j <= INR k * a.
  by case=> ? <- /(log2_le (pow2_gt0 j)); rewrite log2_pow2 log2_pow.
have powers' x a j k : has_log x a -> x ^ k <= 2 ^ j -> INR k * a <= INR j.
  by case=> x0 <- /(log2_le (pow_lt _ k x0)); rewrite log2_pow2 log2_pow.
move: (powers _ _ 3%N 2%N has_log_3) (powers' _ _ 5%N 3%N has_log_3).
move: (powers _ _ 2%N 1%N has_log_5) (powers' _ _ 7%N 3%N has_log_5).
by rewrite !S_INR INR_0; lra.
Qed.

Lemma log_n_gt0 n : (1 < n)%N -> 0 < log2 (INR n). Proof. by move/log2_ge1; lra. Qed.

Lemma lambda_gt0 n eps : (1 < n)%N -> 0 < eps <= 1 -> 0 < INR (capital_lambda n eps).
Proof. by move=> n2 /(lambda_ge2 n2); lra. Qed.

Lemma INR_n_gt0 n : (1 < n)%N -> 0 < INR n. Proof. by move/ltnW/INR_pos. Qed.

Lemma share_gt0 x : 0 < x <= 1 -> 0 < x. Proof. by case. Qed.

Create HintDb positive.
#[export] Hint Resolve pow2_gt0 log_n_gt0 lambda_gt0 : positive.
#[export] Hint Immediate INR_pos INR_n_gt0 share_gt0 : positive.

(** A proof of [has_log (IZR z) _]. *)
Ltac log_of_numeral z :=
  let with_factor p known :=
    let q := eval compute in (z / p)%Z in
    let rest := log_of_numeral q in
    constr:(@has_log_numeral z p q _ _ erefl known rest) in
  lazymatch eval compute in (z, z mod 2, z mod 3, z mod 5)%Z with
  | (1, _, _, _)%Z => constr:(has_log_1)
  | (Zpos _, 0, _, _)%Z => with_factor 2%Z has_log_2
  | (Zpos _, _, 0, _)%Z => with_factor 3%Z has_log_3
  | (Zpos _, _, _, 0)%Z => with_factor 5%Z has_log_5
  end.

(** A proof of [has_log x _]. *)
Ltac log_of x :=
  lazymatch x with
  | ?a * ?b => let p := log_of a in let q := log_of b in constr:(has_log_mul p q)
  | ?a / ?b => let p := log_of a in let q := log_of b in constr:(has_log_div p q)
  | ?a ^ S ?k =>
      let z := eval compute in (Z.of_nat k.+1) in
      let p := log_of a in constr:(@has_log_pow k.+1 z a _ erefl p)
  | sqrt ?a => let p := log_of a in constr:(has_log_sqrt p)
  | cbrt ?a => let p := log_of a in constr:(has_log_cbrt p)
  | IZR ?z => log_of_numeral z
  | _ => constr:(@has_log_atom x ltac:(solve [auto 3 with nocore positive] || fail "positive?" x))
  end.

Ltac take_logs :=
  lazymatch goal with
  | |- ?x <= ?y -> _ =>
      let p := log_of x in let q := log_of y in let known := fresh in
      intro known; apply (logs_le p q) in known; take_logs; revert known
  | |- ?x <= ?y => let p := log_of x in let q := log_of y in apply (le_of_logs p q)
  end.

Ltac by_logs := take_logs; generalize small_logs; clear; lra.

(** The same method shows that such a product is positive. *)
Ltac by_factors :=
  lazymatch goal with
  | |- 0 < ?x => let p := log_of x in exact (proj1 p)
  | |- 0 <= ?x => let p := log_of x in exact (Rlt_le _ _ (proj1 p))
  end.
