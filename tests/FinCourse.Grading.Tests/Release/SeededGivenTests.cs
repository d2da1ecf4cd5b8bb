using System.Globalization;
using System.Text.RegularExpressions;

namespace FinCourse.Grading.Tests;

public sealed class SeededGivenTests : IDisposable
{
    private static readonly string[] Ids = ["s1", "s2", "s3", "s4", "s5", "s6"];

    private readonly Quiz quiz = new(Ids);

    public SeededGivenTests() =>
        NotebookFile.Write(
            quiz.Master,
            [
                NotebookCell.Text("# Areas"),
                NotebookCell.Code("double D = 10; //| between 6 and 14 step 0.5"),
                NotebookCell.Text("Your pin is {{D}} mm across."),
                Quiz.Code("//| exercise: P", "double P = /*<*/PI * D/*>*/;", "Check(\"P\", P);"),
            ]
        );

    public void Dispose() => quiz.Dispose();

    [Fact]
    public async Task Students_get_different_values_from_the_range_in_code_and_in_text()
    {
        await quiz.Release();

        Assert.True(Ids.Select(DiameterOf).Distinct().Count() > 2);
        foreach (string id in Ids)
        {
            Assert.InRange(DiameterOf(id), 6, 14);
            Assert.Equal(0, DiameterOf(id) % 0.5);
            Assert.Contains(Invariant($"Your pin is {DiameterOf(id)} mm"), File.ReadAllText(quiz.NotebookOf(id)));
        }
    }

    [Fact]
    public async Task Each_is_marked_on_their_own_value()
    {
        await quiz.Release();
        string copier = Ids.First(id => DiameterOf(id) != DiameterOf("s1"));
        string answer = Invariant($"P = {Math.PI * DiameterOf("s1")}");
        quiz.Replace("s1", "P = TODO", answer);
        quiz.Replace(copier, "P = TODO", answer);
        foreach (string bystander in Ids.Except(["s1", copier]))
        {
            Directory.Delete(quiz.PathOf($"work/{bystander}"), recursive: true);
        }

        await quiz.Grade();

        Assert.Equal("1,1,ok,1", quiz.Row("s1"));
        Assert.Equal("0,1,ok,0", quiz.Row(copier));
    }

    private double DiameterOf(string id)
    {
        Match given = Regex.Match(File.ReadAllText(quiz.NotebookOf(id)), @"double D = ([\d.]+);");
        return double.Parse(given.Groups[1].Value, CultureInfo.InvariantCulture);
    }
}
