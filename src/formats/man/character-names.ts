// The characters that every troff can write, whatever the charset of the page.

const NAMED = `
  ¢ct §sc ©co ¬no ®rg °de ±+- ´aa ¼14 ½12 ¾34 ×mu ÷di —em †dg ‡dd •bu ′fm ←<- ↑ua →-> ↓da ∂pd ∅es ∇gr ∈mo ∗** √sr ∝pt
  ∞if ∩ca ∪cu ∫is ∼ap ≅~= ≠!= ≡== ≤<= ≥>= ⊂sb ⊃sp ⊆ib ⊇ip □sq ○ci ☜lh ☞rh ςts
  Α*A Β*B Γ*G Δ*D Ε*E Ζ*Z Η*Y Θ*H Ι*I Κ*K Λ*L Μ*M Ν*N Ξ*C Ο*O Π*P Ρ*R Σ*S Τ*T Υ*U Φ*F Χ*X Ψ*Q Ω*W
  α*a β*b γ*g δ*d ε*e ζ*z η*y θ*h ι*i κ*k λ*l μ*m ν*n ξ*c ο*o π*p ρ*r σ*s τ*t υ*u φ*f χ*x ψ*q ω*w`;

/** From a character to the roff that writes it. */
export const CHARACTER_NAMES: ReadonlyMap<string, string> = new Map([
  ['\u2018', '`'],
  ['\u2019', "'"],
  ['\u2212', '\\-'],
  ...Array.from(NAMED.matchAll(/(\S)(\S\S)/g), ([, character, name]) => [character, `\\(${name}`] as const),
]);
