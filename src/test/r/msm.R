# Times msm's point fit to the cav data. Usage: Rscript msm.R cav.csv; prints the seconds and the log-likelihood.
suppressMessages(library(msm))
seen <- read.csv(commandArgs(trailingOnly = TRUE)[1])
allowed <- rbind(c(0, 1, 0, 1), c(1, 0, 1, 1), c(0, 1, 0, 1), c(0, 0, 0, 0))
fit <- function() msm(state ~ time, subject = unit, data = seen, qmatrix = allowed, deathexact = 4, gen.inits = TRUE)
log_likelihood <- -fit()$minus2loglik / 2
seconds <- median(replicate(3, system.time(fit())[["elapsed"]]))
cat(seconds, format(log_likelihood, digits = 15))
