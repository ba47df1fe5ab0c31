# Prints the expected values of tests/analysis from the sample files, with lm(), nlme and Power2Stage.
# Run it in this folder: Rscript reference_values.R
options(digits = 10)
read <- function(file) {
  d <- read.csv(file)
  d$y <- log(d$Cmax)
  for (name in intersect(names(d), c("Subject", "Period", "Sequence", "Treatment", "Stage"))) d[[name]] <- factor(d[[name]])
  d[!is.na(d$y), ]
}
show <- function(label, ...) cat(label, format(c(...), digits = 10), "\n")
effect <- function(label, m) show(label, coef(summary(m))["TreatmentT", 1:2], m$df.residual, sigma(m)^2)
mixed <- function(label, formula, d) {
  m <- nlme::lme(formula, random = ~ 1 | Subject, data = d, control = list(tolerance = 1e-12, msTol = 1e-14, niterEM = 500))
  show(label, summary(m)$tTable["TreatmentT", 1:3], m$sigma^2, nlme::getVarCov(m)[1])
}

d <- read("crossover.csv")
d <- d[d$Subject %in% names(which(table(d$Subject) == 2)), ]
m <- lm(y ~ Sequence + Subject + Period + Treatment, d)
effect("crossover", m)
show("interval", exp(confint(m, "TreatmentT", 0.9)))
print(anova(m))
print(drop1(m, test = "F"))

d <- read("replicate.csv")
effect("method A", lm(y ~ Subject + Period + Treatment, d))
mixed("method B", y ~ Sequence + Period + Treatment, d)
for (t in c("R", "T")) {
  m <- lm(y ~ Subject + Period, d[d$Treatment == t, ])
  show(paste("within", t), sigma(m)^2, m$df.residual)
}
contrast <- function(f) {
  x <- sapply(split(d, d$Subject), function(s) f(s$y[s$Treatment == "T"][1:2], s$y[s$Treatment == "R"][1:2]))
  lm(x ~ s, data.frame(x, s = d$Sequence[match(names(x), d$Subject)]), contrasts = list(s = "contr.sum"))
}
i <- contrast(function(t, r) mean(t) - mean(r))
r <- contrast(function(t, r) diff(r))
t <- contrast(function(t, r) diff(t))
e <- coef(summary(i))[1, 1:2]
show("contrasts", e, i$df.residual, sigma(r)^2 / 2, r$df.residual, sigma(t)^2 / 2, t$df.residual)
for (k in c(log(1.25) / 0.25, -log(0.9) / 0.1)) {
  x <- e[1]^2 - e[2]^2
  y <- -k^2 * sigma(r)^2 / 2
  show("Howe", x + y + sqrt((max(abs(confint(i, 1, 0.9)))^2 - x)^2 + (y * r$df.residual / qchisq(0.95, r$df.residual) - y)^2))
}
show("sd ratio", sigma(t) / sigma(r) / sqrt(qf(0.05, t$df.residual, r$df.residual)))

d <- read("parallel.csv")
for (equal in c(FALSE, TRUE)) {
  w <- t.test(d$y[d$Treatment == "T"], d$y[d$Treatment == "R"], var.equal = equal, conf.level = 0.9)
  show("parallel", exp(w$conf.int), w$parameter)
}
effect("with stage", lm(y ~ Stage + Treatment, d))

d <- read("two_stages.csv")
d$Late1 <- (d$Period == 2) * (d$Stage == 1) - (d$Stage == 1) / 2
d$Late2 <- (d$Period == 2) * (d$Stage == 2) - (d$Stage == 2) / 2
effect("stage 1", lm(y ~ Subject + Period + Treatment, d[d$Stage == 1, ]))
effect("stage 2", lm(y ~ Subject + Period + Treatment, d[d$Stage == 2, ]))
m <- lm(terms(y ~ Stage * Sequence + Subject + Late1 + Late2 + Treatment, keep.order = TRUE), d)
effect("pooled", m)
show("interval", exp(confint(m, "TreatmentT", 1 - 2 * 0.0294)))
print(anova(m))
mixed("random", y ~ Stage * Sequence + Late1 + Late2 + Treatment, d)

for (x in list(c(12, 0.18213, 1.0876, 8, 0.25618, 0.9141), c(20, 0.3, 0.92, 36, 0.28, 0.97), c(24, 0.35, 1.12, 30, 0.4, 1.2))) {
  f <- Power2Stage::final.tsd.in(n1 = x[1], CV1 = x[2], GMR1 = x[3], n2 = x[4], CV2 = x[5], GMR2 = x[6])
  show("Maurer", f$RCI, f$MEUE, f$stop_BE)
}
f <- Power2Stage::interim.tsd.in(n1 = 24, CV1 = 0.35, GMR1 = 1.06, GMR = 0.95)
show("Maurer interim", f$RCI, f$n2, f$`Power Stage 1`)
show("unbalanced", unlist(PowerTOST::CI.BE(alpha = 0.0294, pe = 0.95, CV = 0.3, n = c(14, 9))))

# The median-unbiased estimate by adaptive quadrature, which is finer than Power2Stage's cubature.
for (x in list(c(20, 0.3, 0.92, 36, 0.28, 0.97), c(24, 0.35, 1.12, 30, 0.4, 1.2))) {
  n <- x[c(1, 4)]
  se <- sqrt(2 * log1p(x[c(2, 5)]^2) / n)
  w <- c(0.5, 0.25)
  both <- sapply(c(1, -1), function(side) uniroot(function(mu) {
    z <- qnorm(pt(side * (log(x[c(3, 6)]) - mu) / se, n - 2))
    seen <- max(sqrt(w) * z[1] + sqrt(1 - w) * z[2])
    stop <- 1.93741 - side * mu / se[1]
    later <- Vectorize(function(z1) dnorm(z1) * pnorm(-min((seen - sqrt(w) * z1) / sqrt(1 - w))))
    pnorm(-stop) + integrate(later, -10, stop, rel.tol = 1e-10)$value - 0.5
  }, c(-0.3, 0.3), tol = 1e-12)$root)
  show("median-unbiased", exp(both[which.max(abs(both))]))
}

# stage1.xlsx and stage2.csv hold the two stages of two_stages.csv, with the test labelled B.
d <- read("two_stages.csv")
m <- lm(y ~ Subject + Period + Treatment, d[d$Stage == 1, ])
cv <- PowerTOST::mse2CV(sigma(m)^2)
show("stage 1: CV, interval", c(cv, exp(confint(m, "TreatmentT", 1 - 2 * 0.0294))))
show("interim power", PowerTOST::power.TOST(alpha = 0.0294, CV = cv, n = c(7, 5), method = "shifted"))
show("total", PowerTOST::sampleN.TOST(alpha = 0.0294, CV = cv, method = "shifted", print = FALSE)[["Sample size"]])

# Two stages in other layouts
for (file in c("two_stage_scaled.csv", "two_stage_partial.csv")) {
  d <- read.csv(file)
  pooled <- lm(log(Cmax) ~ factor(Subject) + interaction(Stage, Period) + Treatment, d)
  reference <- lm(log(Cmax) ~ factor(Subject) + factor(Period), d[d$Stage == 2 & d$Treatment == "R", ])
  print(c(exp(confint(pooled, "TreatmentT", level = 0.96)), pooled$df.residual, sigma(reference)), digits = 10)
}
