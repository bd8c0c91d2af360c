(** Tactics for the examples of Section 6. They name each part of one instance as the theorems
    name it, so that each variable of a claim can be given the value that has its name. *)
From Coq Require Import Lra.
From Unateness Require Import Prelude Hypotheses Generated.Counts Definitions.Case1Setting.
From Unateness Require Import Case1.Large Case1.Examples.
Local Open Scope R_scope.

(** Linear arithmetic on the constants that [instance] names. *)
Ltac numbers := repeat match goal with x := _ |- _ => subst x end; clear; lra.

(** Goes through a claim as far as the next n, and closes the parts that are known. *)
Ltac meet :=
  repeat lazymatch goal with
  | |- exists C, ?least <= C /\ _ => exists least; split; first exact: Rle_refl
  | |- exists x, _ => exists x
  | |- and _ _ => first [assumption | split]
  | |- Basics.impl _ _ => intros _
  | |- forall x, _ => first [assumption | intro x]
  end;
  try solve [exact: I | assumption | numbers].

(** A multiplexer in Case 1.1 or 1.2 at a large n, and a member i of I*. *)
Ltac instance first_case :=
  pose (c := 1); pose (delta := 1); pose (b := 1 / 40); pose (B := 1 / 20);
  lazymatch first_case with true => pose (a := 1 / 24) | false => pose (a := 1 / 10) end;
  meet;
  let past := lazymatch goal with N : nat |- _ => N | _ => constr:(0%N) end in intros least;
  destruct (case_1_met first_case (maxn least past))
    as (n & f & eps & g & hidden & chosen & [large assumed setting subcase]);
  rewrite geq_max in large; destruct (elimT andP large) as [beyond ?];
  exists n; [exact beyond|];
  destruct (some_chosen setting) as [i there];
  pose proof (setting_n2 setting); pose proof (setting_eps setting);
  pose proof (setting_levels setting); pose proof (chosen_variables setting there);
  pose proof (setting_half setting); pose proof (met_guess assumed setting);
  try apply negbT in subcase; pose (repairs := NO_REPAIRS); pose (C := 64).
