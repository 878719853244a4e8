using System.Text.Json;
using System.Text.Json.Nodes;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Procedures;

namespace ReconstructionSuite.Engine.Tests.Storeys;

public class StoreyProcedureTests
{
    private const string StoreyShear = "masonry.storey-shear", Palace = "heritage.lv1-palace";

    /// <summary>By hand, the piers along Y take a little of the shear along X across their planes.</summary>
    [Fact]
    public void Complete_method_gives_the_piers_more_shear_than_the_hand_method()
    {
        static double Shear(JsonNode output) => output["pierShear"]![0]!.AsArray().Take(3).Sum(shear => (double)shear!);

        var (byHand, complete) = (Run(StoreyShear, 1, _ => { }), Run(StoreyShear, 1, input => input["complete"] = true));

        Assert.True(Shear(byHand) < (double)byHand["storeyShear"]![0]! && (double)complete["storeyShear"]![0]! < Shear(complete));
    }

    [Fact]
    public void Pier_that_rests_on_no_known_pier_is_refused() => Assert.Equal(
        "storeys[1].piers[0].supportedBy",
        Refused(StoreyShear, input => input["storeys"]![1]!["piers"]![0]!["supportedBy"] = new JsonArray(99)));

    [Fact]
    public void Hazard_curve_must_rise() => Assert.Equal(
        "hazardCurve[1]", Refused(Palace, input => input["hazardCurve"] = JsonNode.Parse("[[475, 0.19], [50, 0.06]]")));

    [Fact]
    public void Palace_with_no_pier_along_one_direction_has_no_capacity() =>
        Assert.Equal(0, (double)Run(Palace, 3, input =>
        {
            foreach (var pier in input["storeys"]![0]!["piers"]!.AsArray()) pier!["angle"] = 0;
        })["safetyIndex"]!);

    private static string Refused(string name, Action<JsonNode> change) => Assert.Throws<BadInputException>(() => Run(name, 1, change)).Problems[0].Path;

    private static JsonNode Run(string name, int index, Action<JsonNode> change)
    {
        var input = JsonNode.Parse(File.ReadAllText(Path.Combine(Checkout.Root, "reference", name + ".json")))!["cases"]![index]!["input"]!;
        change(input);
        return ProcedureCatalogue.Find(name)!.Run(JsonSerializer.SerializeToElement(input), new ProcedureContext());
    }
}
