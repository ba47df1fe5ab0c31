# The chance that two test products both pass in a Williams design of 30 subjects, CV 25%, ratio 0.95. Each is compared
# with the reference without the other's data: a regression of the subjects' differences on the periods.
set.seed(1)
runs <- 2e6
sequences <- rep(c("TRU", "RUT", "UTR", "TUR", "RTU", "URT"), 5)
sd <- sqrt(log(1 + 0.25^2))
period <- function(letter) outer(regexpr(letter, sequences), 1:3, "==")
both <- 0
for (block in seq_len(runs / 1e5)) {
  draw <- function(mean) matrix(rnorm(30 * 1e5, mean, sd), 30)
  reference <- draw(0)
  passes <- function(letter) {
    x <- cbind(1, (period(letter) - period("R"))[, 1:2])
    fit <- lm.fit(x, draw(log(0.95)) - reference)
    margin <- qt(0.95, 27) * sqrt(colSums(fit$residuals^2) / 27 * solve(crossprod(x))[1, 1])
    abs(fit$coefficients[1, ]) + margin <= log(1.25)
  }
  both <- both + sum(passes("T") & passes("U"))
}
print(both / runs)
