# Prints the expected values of tests/analysis/models_test.cpp, with lm(), lmerTest and a plain REML fit.
# Run it in this folder: Rscript model_values.R
options(digits = 10, contrasts = c("contr.sum", "contr.poly"))
read <- function(file, metric = "Cmax") {
  d <- read.csv(file)
  d$y <- log(d[[metric]])
  d$Test <- as.numeric(d$Treatment == "T")
  for (name in intersect(names(d), c("Subject", "Period", "Sequence", "Group"))) d[[name]] <- factor(d[[name]])
  d[!is.na(d$y), ]
}
show <- function(label, ...) cat(label, format(c(...), digits = 10), "\n")

# Method C on the dense matrices of all observations, with numerical derivatives.
methodC <- function(d, starts = 12) {
  X <- model.matrix(~ Sequence + Period + Test, d)
  same <- outer(d$Subject, d$Subject, "==")
  k <- 2 - d$Test
  at <- function(p) {
    G <- tcrossprod(matrix(c(p[1], p[2], 0, p[3]), 2))
    U <- chol(same * G[k, k] + diag(p[3 + k]^2 + 1e-10))
    f <- qr(backsolve(U, X, transpose = TRUE))
    z <- backsolve(U, d$y, transpose = TRUE)
    c(deviance = 2 * sum(log(diag(U)), log(abs(diag(f$qr)))) + sum(qr.resid(f, z)^2),
      estimate = qr.coef(f, z)[[ncol(X)]], variance = f$qr[[ncol(X), ncol(X)]]^-2)
  }
  set.seed(1)
  fits <- replicate(starts, nlminb(rnorm(5, 0, 0.4), function(p) at(p)[[1]], control = list(rel.tol = 1e-14)), FALSE)
  p <- fits[[which.min(sapply(fits, `[[`, "objective"))]]$par
  e <- eigen(numDeriv::hessian(function(q) at(p + q - 1)[[1]], rep(1, 5), method.args = list(d = 0.003)))
  g <- crossprod(e$vectors, numDeriv::grad(function(q) at(p + q - 1)[[3]], rep(1, 5)))
  kept <- e$values > 1e-6 * e$values[1]
  c(at(p)[[2]], sqrt(at(p)[[3]]), at(p)[[3]]^2 / sum(g[kept]^2 / e$values[kept]), p[4:5]^2)
}

d <- read("replicate.csv")
show("method C: estimate, SE, df, within T and R", methodC(d))
show("TRT|RTR", methodC(droplevels(d[d$Period != 4, ])))
show("test given once", methodC(d[d$Test == 0 | as.integer(d$Period) < 3, ])[1:3])

d <- read("canada-dropouts.csv", "AUC")
m <- lmerTest::lmer(y ~ Sequence + Period + Test + (1 | Subject), d)
show("Satterthwaite: estimate, SE, df", coef(summary(m))["Test", 1:3])
show("means", exp(lme4::fixef(m)[[1]] + c(lme4::fixef(m)[["Test"]], 0)))

d <- read("three-groups.csv")
m <- lm(terms(y ~ Group * Sequence + Subject + Group:Period + Test, keep.order = TRUE), d)
show("groups: estimate, SE, df", coef(summary(m))["Test", 1:2], m$df.residual)
print(anova(m))
print(anova(m, lm(y ~ Subject + Group:Period + Group * Test, d)))
show("interval at 0.0294", exp(confint(m, "Test", 1 - 2 * 0.0294)))
m <- lm(y ~ Group + Test, d[d$Period == 1, ])
show("parallel", coef(summary(m))["Test", 1:2], m$df.residual)

d <- read("reference-outlier.csv")
d <- d[d$Test == 0, ]
first <- !duplicated(d$Subject)
r <- setNames(rstudent(lm(y ~ Subject + Period, d))[first], d$Subject[first])
hinges <- fivenum(r)[c(2, 4)]
show("fences", hinges + c(-2, 2) * diff(hinges))
print(boxplot.stats(r, coef = 2)$out)

d <- read("unbalanced.csv")
x <- d$Cmax[d$Test == 1]
show("test: mean, SD, geometric mean and CV, median", mean(x), sd(x), exp(mean(log(x))), sqrt(expm1(var(log(x)))), median(x))
a <- anova(lm(y ~ Sequence + Subject + Period + Test, d))
show("between", (a["Subject", "Mean Sq"] - a["Residuals", "Mean Sq"]) / 2)
