# Makes the synthetic study of the manual's worked example, and the values that the tests expect of it.
# The workbooks in resources/examples hold its two tables.
# Subject 7 misses period 2, 29 and 42 have no values, and 12 is excluded.
set.seed(15)
stage <- function(ids) {
  n <- length(ids)
  level <- rnorm(n, 0, 0.35)
  value <- function(mean, cv) round(mean * exp(level + rnorm(n, 0, sqrt(log(1 + cv^2)))), 1)
  data.frame(Subject = ids, Sequence = c(replicate(ceiling(n / 4), sample(c("TR", "TR", "RT", "RT"))))[1:n],
             Cmax_T = value(113, 0.30), Cmax_R = value(120, 0.30), AUC_T = value(980, 0.15), AUC_R = value(1000, 0.15))
}
long <- function(wide, metric, stage) {
  wide <- wide[complete.cases(wide) & wide$Subject != 12, ]
  do.call(rbind, lapply(c("T", "R"), function(given) data.frame(
    subject = wide$Subject, period = paste(stage, regexpr(given, wide$Sequence)), given = given,
    y = log(wide[[paste0(metric, "_", given)]]))))
}
# Potvin et al. 2008: the smallest even total whose power, by the shifted t distribution, is 80% at a ratio of 95%
total <- function(s, n = seq(4, 400, 2), se = s * sqrt(2 / n), t = qt(1 - 0.0294, n - 2))
  n[pt(log(1.25 / 0.95) / se - t, n - 2) - pt(log(0.8 / 0.95) / se + t, n - 2) >= 0.8][1]
report <- function(name, data) {
  fit <- lm(y ~ factor(subject) + factor(given) + period, data)
  cv <- sqrt(exp(sigma(fit)^2) - 1)
  cat(name, nrow(data) / 2, round(100 * exp(confint(fit, "factor(given)T", level = 1 - 2 * 0.0294)), 2), "CV", cv, "N",
      total(sigma(fit)), "\n")
}
one <- stage(1:24)
one[7, paste0(c("Cmax_", "AUC_"), substr(one$Sequence[7], 2, 2))] <- NA
two <- stage(25:54)
two[c(5, 18), -(1:2)] <- NA
for (metric in c("Cmax", "AUC")) report(metric, long(one, metric, 1))
report("Cmax, pooled", rbind(long(one, "Cmax", 1), long(two, "Cmax", 2)))
write.csv(one, "wide-stage1.csv", row.names = FALSE, na = "", quote = FALSE)
write.csv(two, "wide-stage2.csv", row.names = FALSE, na = "", quote = FALSE)
