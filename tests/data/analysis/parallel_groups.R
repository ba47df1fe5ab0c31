# Reference values for parallel groups that were dosed in blocks: a variance for each treatment, by REML.
library(nlme)
library(emmeans)
d <- read.csv("parallel-groups.csv")
d$Group <- factor(d$Group)
d$Treatment <- factor(d$Treatment)
d$y <- log(d[[ncol(d)]])
fit <- gls(y ~ Group + Treatment, d, weights = varIdent(form = ~ 1 | Treatment),
           control = glsControl(tolerance = 1e-12, msTol = 1e-12))
difference <- contrast(emmeans(fit, "Treatment", mode = "satterthwaite"), "revpairwise")
print(as.list(summary(difference)[c("estimate", "SE", "df")]), digits = 10)
