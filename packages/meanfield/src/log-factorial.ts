/** ln n!, from the product below 20, and from Stirling's series to 10^−14 above. */
export function logFactorial(n: number): number {
  if (n < 20) {
    let product = 1;
    for (let i = 2; i <= n; i++) product *= i;
    return Math.log(product);
  }
  const x = 1 / (n * n);
  const correction = (1 / 12 - x * (1 / 360 - x * (1 / 1260 - x / 1680))) / n;
  return n * Math.log(n) - n + 0.5 * Math.log(2 * Math.PI * n) + correction;
}
