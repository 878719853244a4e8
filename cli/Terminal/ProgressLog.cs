using ReconstructionSuite.Contracts.Messages;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Platform.Store;

namespace ReconstructionSuite.Cli.Terminal;

/// <summary>A line on stderr for each stage that ends.</summary>
internal sealed class ProgressLog(Project project)
{
    private int _ended;

    public void Show(StepResult result) =>
        Show(result.Step.Stage.ToString(), result.Step.Alternative is { } index ? project.Alternatives[index].Name : null, result.Ending);

    /// <param name="alternative">Null for a stage of the whole project.</param>
    public void Show(string stage, string? alternative, StepEnding ending)
    {
        // Bad input is reported with its place, once the run has ended.
        if (ending == StepEnding.Rejected) return;

        var key = ending switch
        {
            StepEnding.Computed => "cli.progress.computed",
            StepEnding.Cached => "cli.progress.cached",
            _ => "cli.progress.failed",
        };
        var owner = alternative is null ? "" : $"{Excerpt.Of(alternative)}: ";
        var total = PlannedStages.Count(project.Alternatives.Select(each => PlannedStages.Extra(each.Building)));
        Streams.Error(Messages.Text(key, ++_ended, total, owner + Excerpt.Of(stage).ToLowerInvariant()));
    }
}
