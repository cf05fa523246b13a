# Times survreg's Weibull regression on all covariates of a file. Usage: Rscript survreg.R records.csv
# Prints the seconds of reading the file, the seconds of the fit, and the log-likelihood.
suppressMessages(library(survival))
file <- commandArgs(trailingOnly = TRUE)[1]
records <- read.csv(file)
fit <- function() survreg(Surv(time, status == "failure") ~ ., data = records)
log_likelihood <- fit()$loglik[2]
seconds <- function(work) median(replicate(7, system.time(work())[["elapsed"]]))
cat(seconds(function() read.csv(file)), seconds(fit), format(log_likelihood, digits = 15))
