using ReconstructionSuite.Drills.Harness;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Procedures;
using ReconstructionSuite.Services.Hazard.DataSets;
using ReconstructionSuite.SideBySide;
using ReconstructionSuite.SideBySide.Models;

var runs = 3;
if (args is ["--alternatives", _, ..])
{
    Console.WriteLine(WholeAlternative.Time(args[1..], SiteData.None, runs));
    return 0;
}

if (args is not [var recon, .. var rest] || !File.Exists(recon) || rest.Length > 1 || (rest is [var count] && !(int.TryParse(count, out runs) && runs > 0)))
{
    Console.Error.WriteLine("Usage: side-by-side RECON.dll [RUNS]. Set OPENSEES to the path of its binary to time it too.");
    return 2;
}

var folder = Directory.CreateTempSubdirectory("recon-side-by-side-");
try
{
    var data = new DataSetStore(folder.FullName).Load();
    var openSees = Environment.GetEnvironmentVariable("OPENSEES") is { Length: > 0 } path ? path : null;
    var contest = new Contest(["dotnet", recon], openSees, new ProcedureContext(data), folder.FullName, runs);
    if (openSees is not null) Console.WriteLine($"{new ExportCheck(["dotnet", recon], openSees, folder.FullName).Run()}\n");

    var table = new MarkdownTable(
        "Model", "Results differ by", "Whole process (s)", "OpenSees (s)", "Ratio", "Warm (s)", "OpenSees (s)", "Ratio", "Memory (MB)", "OpenSees (MB)");
    foreach (var name in BenchModel.All.Keys)
    {
        var (ours, theirs) = contest.Run(name);
        table.Add(
            name, $"{100 * ours.Difference:0.0000} %", $"{ours.Seconds:0.000}", $"{theirs?.Seconds:0.000}", $"{theirs?.Seconds / ours.Seconds:0.0}",
            $"{ours.Warm:0.0000}", $"{theirs?.Warm:0.000}", $"{theirs?.Warm / ours.Warm:0.0}", $"{ours.Megabytes:0}", $"{theirs?.Megabytes:0}");
    }

    Console.WriteLine(table);
    return 0;
}
finally
{
    folder.Delete(recursive: true);
}
